package org.runoff.io.internal.values;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Up to a year of whole months, as a label such as 2009, 2009H1, Q1 2009, Mar 2009 or 2009-07/2010-06 names it. */
public record CalendarPeriod(YearMonth start, int months) implements WrittenDate {

    private static final String YEAR = "(?<year>(?:1[89]|2[0-2])\\d\\d)";
    private static final String GAP = "[-/. _]?";
    private static final Pattern WHOLE_YEAR = pattern("(?:[A-Z]{1,2}Y|X|Year)?" + GAP + YEAR + "(?:[.,]0+)?");
    private static final List<Pattern> PARTS_OF_YEARS = List.of(
            pattern(YEAR + GAP + "(?<unit>[QTHSM])(?<part>\\d\\d?)"),
            pattern("(?<unit>[QH])(?<part>\\d)" + GAP + YEAR),
            pattern("(?<part>\\d)(?<unit>[QH])" + GAP + YEAR),
            pattern(YEAR + "(?<unit>[-/]|(?=\\d\\d)\\.?|\\.(?=\\d\\d))(?<part>\\d\\d?)"),
            pattern("(?<part>\\d\\d?)(?<unit>[-/.])" + YEAR));
    private static final String ISO_MONTH = "((?:19|2[0-2])\\d\\d-(?:0[1-9]|1[0-2]))";
    private static final Pattern MONTH_RANGE = pattern(ISO_MONTH + "/" + ISO_MONTH);
    private static final Pattern NAMED_MONTH = pattern("(?<name>\\p{L}{3,10})\\.?[- ]?(?<year>\\d{4}|(?<=-)\\d\\d)");

    /** The period that a label names. */
    public static Optional<CalendarPeriod> of(String label) {
        String text = Texts.plain(label);
        Matcher whole = WHOLE_YEAR.matcher(text);
        if (whole.matches()) {
            return part(whole.group("year"), 1, 12);
        }
        for (Pattern pattern : PARTS_OF_YEARS) {
            Matcher found = pattern.matcher(text);
            if (found.matches()) {
                return part(found.group("year"), Integer.parseInt(found.group("part")), length(found.group("unit")));
            }
        }
        Matcher range = MONTH_RANGE.matcher(text);
        if (range.matches()) {
            YearMonth first = YearMonth.parse(range.group(1));
            int months = (int) first.until(YearMonth.parse(range.group(2)), ChronoUnit.MONTHS) + 1;
            return months > 0 && 12 % months == 0 ? Optional.of(new CalendarPeriod(first, months)) : Optional.empty();
        }
        Matcher named = NAMED_MONTH.matcher(text);
        return named.matches()
                ? part(named.group("year"), MonthNames.number(named.group("name")), 1)
                : Optional.empty();
    }

    public LocalDate firstDay() {
        return start.atDay(1);
    }

    public LocalDate lastDay() {
        return start.plusMonths(months - 1L).atEndOfMonth();
    }

    private static int length(String unit) {
        return switch (unit.toUpperCase(Locale.ROOT)) {
            case "Q" -> 3;
            case "T" -> 4;
            case "H", "S" -> 6;
            default -> 1;
        };
    }

    private static Optional<CalendarPeriod> part(String yearDigits, int number, int months) {
        int year = Days.fullYear(yearDigits);
        int month = (number - 1) * months + 1;
        return Days.of(year, month, 1) == Days.INVALID
                ? Optional.empty()
                : Optional.of(new CalendarPeriod(YearMonth.of(year, month), months));
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
