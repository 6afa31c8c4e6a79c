package org.runoff.io.internal.values;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the ways in which dates are written. */
public final class DateSyntax {

    private static final Set<String> PLACEHOLDERS =
            Set.of("open", "-", "0", "00000000", "0000-00-00", "99999999", "2958465");
    private static final int FIRST_PLACEHOLDER_YEAR = 2999;
    private static final int LONGEST = 60;
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{8})(?:\\.0+|T?\\d{6})?");
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{4}|\\d\\d?)(?:[-/. \u5e74] ?)(\\d\\d?)(?:[-/. \u6708] ?)(\\d{4}|\\d\\d?)[.\u65e5]?");
    private static final String WEEKDAY = "(?:\\p{L}+,? )?";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final String MONTH = "(?<month>\\p{L}{3,10})";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final List<Pattern> NAMED = List.of(
            Pattern.compile(WEEKDAY + DAY + "[-/. ]{0,2}" + MONTH + "[-/., ]{0,2}" + YEAR),
            Pattern.compile(WEEKDAY + MONTH + "[-/. ]{1,2}" + DAY + "[-/, ]{1,2}" + YEAR),
            Pattern.compile("(?<year>\\d{4})[-/ ]?" + MONTH + "[-/ ]?" + DAY));

    private DateSyntax() {}

    /**
     * Reads a date that has no time of day.
     *
     * @param yearFirst whether 09/03/15 starts with the year; otherwise it ends with it
     */
    public static WrittenDate parse(String cell, boolean yearFirst) {
        if (Texts.isMissing(cell) || PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT))) {
            return WrittenDate.NoDate.MISSING;
        }
        if (cell.length() > LONGEST) {
            return WrittenDate.NoDate.UNREADABLE;
        }
        String text = Texts.plain(cell);
        Matcher numeric = NUMERIC.matcher(text);
        if (numeric.matches()) {
            return numeric(numeric.group(1), numeric.group(2), numeric.group(3), yearFirst);
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return compact(compact.group(1));
        }
        Matcher serial = SERIAL.matcher(text);
        return serial.matches() ? new WrittenDate.Serial(Integer.parseInt(serial.group(1))) : named(text);
    }

    /** The text without the time of day that may follow its date. The date counts as written, in any time zone. */
    public static String withoutTime(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            return text;
        }
        for (int i = colon - 2; i >= Math.max(0, colon - 3); i--) {
            if (text.charAt(i) == ' ' || text.charAt(i) == 'T') {
                return i == 0
                        ? text
                        : text.substring(0, text.charAt(i - 1) == ',' ? i - 1 : i)
                                .strip();
            }
        }
        // SAS writes 15MAR2009:10:30:00.
        return colon >= "1MAR09".length() ? text.substring(0, colon) : text;
    }

    private static WrittenDate numeric(String first, String second, String third, boolean yearFirst) {
        int middle = Integer.parseInt(second);
        if (first.length() == 4 || yearFirst) {
            int last = Integer.parseInt(third);
            return day(Days.fullYear(first), middle, last);
        }
        return eitherOrder(Days.fullYear(third), Integer.parseInt(first), middle);
    }

    /** No eight digits are a date both ways, since a year of ours starts with 18 or more, which is no month. */
    private static WrittenDate compact(String digits) {
        WrittenDate date = numeric(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6), true);
        boolean endsWithYear = digits.startsWith("19", 4) || digits.startsWith("20", 4) || digits.endsWith("9999");
        return endsWithYear
                ? numeric(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4), false)
                : date;
    }

    private static WrittenDate named(String text) {
        for (Pattern pattern : NAMED) {
            Matcher parts = pattern.matcher(text);
            int month = parts.matches() ? MonthNames.number(parts.group("month")) : 0;
            if (month > 0) {
                return day(Days.fullYear(parts.group("year")), month, Integer.parseInt(parts.group("day")));
            }
        }
        Optional<CalendarPeriod> period = CalendarPeriod.of(text);
        return period.isPresent() ? period.get() : WrittenDate.NoDate.UNREADABLE;
    }

    private static WrittenDate day(int year, int month, int day) {
        int result = Days.of(year, month, day);
        return checked(new WrittenDate.Day(result, result), year, month == 12 && day == 31);
    }

    private static WrittenDate eitherOrder(int year, int first, int second) {
        WrittenDate.Day day = new WrittenDate.Day(Days.of(year, second, first), Days.of(year, first, second));
        return checked(day, year, Math.min(first, second) == 12 && Math.max(first, second) == 31);
    }

    private static WrittenDate checked(WrittenDate.Day day, int year, boolean yearEnd) {
        if (year == 9999 || year >= FIRST_PLACEHOLDER_YEAR && yearEnd) {
            return WrittenDate.NoDate.MISSING;
        }
        return day.dayFirst() == Days.INVALID && day.monthFirst() == Days.INVALID ? WrittenDate.NoDate.IMPOSSIBLE : day;
    }
}
