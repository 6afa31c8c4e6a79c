package org.runoff.analysis.internal.claims;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.runoff.core.internal.periods.Grain;

/** The days on which something happened, which tell how far a file's record reaches. */
final class EventDays {

    private static final int FIRST_DAY = KnownDays.of(LocalDate.of(0, 1, 1));
    private static final int HOLIDAY_DAYS = 5;
    private static final int RECENT_DAYS = 370;
    private static final int IMPLAUSIBLE_SILENCE_DAYS = 3653;

    private final BitSet days = new BitSet();

    void add(int day) {
        days.set(day - FIRST_DAY);
    }

    boolean isEmpty() {
        return days.isEmpty();
    }

    LocalDate first() {
        return date(days.nextSetBit(0));
    }

    LocalDate last() {
        return date(days.length() - 1);
    }

    /** The two dates around a silence of over ten years, which is the mark of a mistyped year. */
    Optional<List<LocalDate>> implausibleSilence() {
        int previous = days.nextSetBit(0);
        for (int day = previous; day >= 0; day = days.nextSetBit(day + 1)) {
            if (day - previous > IMPLAUSIBLE_SILENCE_DAYS) {
                return Optional.of(List.of(date(previous), date(day)));
            }
            previous = day;
        }
        return Optional.empty();
    }

    /**
     * The month end that the record reaches. A silence at the end that is no longer than the recent ones is taken to
     * be part of the record. After a longer one the record stops in mid-month, and that month does not count.
     */
    LocalDate coveredUntil() {
        LocalDate last = last();
        int usualSilence = Math.max(HOLIDAY_DAYS, longestRecentSilence());
        for (Grain grain : List.of(Grain.YEAR, Grain.QUARTER, Grain.MONTH)) {
            int monthsLeft = Math.floorMod(-last.getMonthValue(), grain.months());
            LocalDate end = YearMonth.from(last).plusMonths(monthsLeft).atEndOfMonth();
            if (ChronoUnit.DAYS.between(last, end) < usualSilence) {
                return end;
            }
        }
        YearMonth month = YearMonth.from(last);
        return (month.equals(YearMonth.from(first())) || usualSilence >= Month.FEBRUARY.minLength()
                        ? month
                        : month.minusMonths(1))
                .atEndOfMonth();
    }

    private int longestRecentSilence() {
        int last = days.length() - 1;
        int longest = 0;
        int day = last;
        while (last - day < RECENT_DAYS && days.previousSetBit(day - 1) >= 0) {
            int before = days.previousSetBit(day - 1);
            longest = Math.max(longest, day - before);
            day = before;
        }
        return longest;
    }

    private static LocalDate date(int bit) {
        return LocalDate.ofEpochDay((long) bit + FIRST_DAY);
    }
}
