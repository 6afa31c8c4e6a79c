package org.runoff.io.internal.series;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.runoff.io.internal.Words;
import org.runoff.io.internal.rows.Row;
import org.runoff.io.internal.table.BadLine;
import org.runoff.io.internal.table.Column;
import org.runoff.io.internal.values.Texts;

/** A time to maturity, written as 5, 0.5, 5Y or 6M. */
final class Term {

    private static final Pattern SYNTAX =
            Pattern.compile("(?i)(\\d{1,4}(?:[.,]\\d{1,20})?) ?(?:(m|mos?|months?)|(y|yrs?|years?))?");
    private static final double MONTHS_A_YEAR = 12;

    private Term() {}

    static String checked(Row row, Column column) {
        String text = row.text(column.index());
        if (!SYNTAX.matcher(text).matches()) {
            throw new BadLine(
                    BadLine.Reason.PERIOD,
                    column,
                    Words.quote(text) + " is not a term. Write it in years, or as in 6M.");
        }
        return text;
    }

    /** The years in a checked term. One without a unit is in months if its header says so. */
    static double years(String text, String header) {
        Matcher term = SYNTAX.matcher(text);
        if (!term.matches()) {
            throw new IllegalArgumentException(text);
        }
        boolean months = term.group(2) != null
                || term.group(3) == null && Texts.key(header).contains("month");
        return Double.parseDouble(term.group(1).replace(',', '.')) / (months ? MONTHS_A_YEAR : 1);
    }
}
