package org.runoff.core.internal.valuation;

import org.runoff.core.internal.InputException;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.periods.ValuationCalendar;

/**
 * Claims as they were known at a valuation date. Nothing dated later has any effect on the histories.
 *
 * @param tailPeriods the development periods beyond the triangle, s in Rosenlund (2012)
 * @param object the claims to reserve, T: those of the calendar's claim periods
 * @param history the claims to resample, Z: those old enough to have run off, cut after the tail
 */
public record Valuation(
        ValuationCalendar calendar,
        int tailPeriods,
        ClaimHistories object,
        ClaimHistories history,
        Adjustments adjustments) {

    public static Valuation of(Claims claims, ValuationCalendar calendar, int tailPeriods, HistoryWindow window) {
        if (tailPeriods < 0 || tailPeriods > ValuationCalendar.MAX_PERIODS) {
            throw new InputException("The tail must be from 0 to " + ValuationCalendar.MAX_PERIODS + " periods, not "
                    + tailPeriods + ".");
        }
        return new Valuer(claims, calendar, tailPeriods, window).value();
    }

    /** All that a method may see of the whole portfolio. */
    public Observations observations() {
        return Observations.of(ObservedClaims.of(object, calendar.periods()))
                .withTail(tailPeriods)
                .withTimeline(calendar.timeline())
                .withHistory(history.totals(calendar.periods() + tailPeriods));
    }
}
