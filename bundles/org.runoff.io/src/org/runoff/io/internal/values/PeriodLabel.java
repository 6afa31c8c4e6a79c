package org.runoff.io.internal.values;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The label of an origin or development period: a number, or something in the calendar. */
public sealed interface PeriodLabel {

    /**
     * A label such as 3, V3, "Lag 3" or "36 months".
     *
     * @param inMonths whether the label says that it counts months
     */
    record Numbered(int number, boolean inMonths) implements PeriodLabel {
        private static final Pattern SYNTAX = Pattern.compile(
                "(?i)[\\p{L}_ .]{0,20}(\\d{1,3})(?:[.,]0+)?[ _]?(?:(m|mos?|mths?|months?)|y|yrs?|years?)?");
    }

    /** A label such as 2009, 2009Q1 or 31/03/2009. It is never a {@link WrittenDate.NoDate}. */
    record Dated(WrittenDate date) implements PeriodLabel {
        /** A number format that was put on a whole sheet groups the years too, as in 1,981. */
        private static final Pattern GROUPED_YEAR = Pattern.compile("^(1)[,. '](9\\d\\d)$|^(2)[,. '](0\\d\\d)$");
    }

    static Optional<PeriodLabel> of(String text) {
        String label = Dated.GROUPED_YEAR.matcher(Texts.plain(text)).replaceFirst("$1$2$3$4");
        WrittenDate date = DateSyntax.parse(DateSyntax.withoutTime(label), false);
        if (!(date instanceof WrittenDate.NoDate)) {
            return Optional.of(new Dated(date));
        }
        Matcher numbered = Numbered.SYNTAX.matcher(label);
        return numbered.matches()
                ? Optional.of(new Numbered(Integer.parseInt(numbered.group(1)), numbered.group(2) != null))
                : Optional.empty();
    }
}
