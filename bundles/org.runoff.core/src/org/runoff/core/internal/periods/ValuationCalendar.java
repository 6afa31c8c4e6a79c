package org.runoff.core.internal.periods;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.stream.IntStream;
import org.runoff.core.internal.InputException;

/**
 * Periods counted back from the valuation date, so that the last one is whole. Period 0 is the oldest claim period;
 * earlier ones are negative, and future ones start at {@code periods}.
 */
public record ValuationCalendar(LocalDate valuationDate, Grain grain, int periods) {

    /** Fifty years of months. */
    public static final int MAX_PERIODS = 600;

    public ValuationCalendar {
        LocalDate monthEnd = YearMonth.from(valuationDate).atEndOfMonth();
        if (!valuationDate.equals(monthEnd)) {
            throw new InputException("The valuation date " + valuationDate + " is not a month's last day. Use "
                    + valuationDate.withDayOfMonth(1).minusDays(1) + " or " + monthEnd + ".");
        }
        if (periods < 1 || periods > MAX_PERIODS) {
            throw new InputException("The number of periods must be from 1 to " + MAX_PERIODS + ", not " + periods
                    + ". Set --periods, or use a longer --grain.");
        }
    }

    public int valuationDay() {
        return Math.toIntExact(valuationDate.toEpochDay());
    }

    /** The period of a day, counted from 1970-01-01. */
    public int periodOf(int epochDay) {
        return periodOf(LocalDate.ofEpochDay(epochDay));
    }

    public int periodOf(LocalDate date) {
        long monthsBack =
                valuationDate.getLong(ChronoField.PROLEPTIC_MONTH) - date.getLong(ChronoField.PROLEPTIC_MONTH);
        return periods - 1 - Math.toIntExact(Math.floorDiv(monthsBack, grain.months()));
    }

    public LocalDate firstDay(int period) {
        return valuationDate.plusDays(1).plusMonths((long) (period - periods) * grain.months());
    }

    public LocalDate lastDay(int period) {
        return firstDay(period + 1).minusDays(1);
    }

    public String label(int period) {
        return grain.label(YearMonth.from(firstDay(period)));
    }

    public Timeline timeline() {
        return new Timeline(labels(), grain, grain);
    }

    /** The labels of the claim periods, oldest first. */
    public List<String> labels() {
        return IntStream.range(0, periods).mapToObj(this::label).toList();
    }
}
