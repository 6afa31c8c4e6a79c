package org.runoff.core.internal.valuation;

import java.util.ArrayList;
import java.util.List;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.core.internal.periods.ValuationCalendar;

/** Applies the rules of the valuation date to each claim, and counts what they change. */
final class Valuer {
    private final Claims claims;
    private final Ledger payments;
    private final ValuationCalendar calendar;
    private final int valuationDay;
    private final int tailPeriods;
    private final HistoryWindow window;
    private final List<Lifeline> object = new ArrayList<>();
    private final List<Lifeline> history = new ArrayList<>();
    private int unknownClaims;
    private int reportsMoved;
    private int closingsMoved;
    private int olderClaims;
    private int olderOpenClaims;
    private int cutClaims;
    private double cutAmount;
    private double historyAmount;

    Valuer(Claims claims, ValuationCalendar calendar, int tailPeriods, HistoryWindow window) {
        this.claims = claims;
        this.payments = claims.payments();
        this.calendar = calendar;
        this.valuationDay = calendar.valuationDay();
        this.tailPeriods = tailPeriods;
        this.window = window;
    }

    Valuation value() {
        for (int row = 0; row < claims.size(); row++) {
            int reported = reportDay(row);
            if (reported > valuationDay) {
                unknownClaims++;
            } else {
                place(lifeline(row, reported, closingDay(row, reported)));
            }
        }
        return new Valuation(
                calendar,
                tailPeriods,
                ClaimHistories.of(claims, calendar, object),
                ClaimHistories.of(claims, calendar, history),
                new Adjustments(
                        unknownClaims,
                        reportsMoved,
                        closingsMoved,
                        olderClaims,
                        olderOpenClaims,
                        cutClaims,
                        cutAmount,
                        historyAmount));
    }

    private int reportDay(int row) {
        int first = payments.start(row);
        if (first < payments.endAt(row, valuationDay) && payments.day(first) < claims.reported(row)) {
            reportsMoved++;
            return payments.day(first);
        }
        return claims.reported(row);
    }

    private int closingDay(int row, int reported) {
        int end = payments.endAt(row, valuationDay);
        int lastEvent = end > payments.start(row) ? Math.max(reported, payments.day(end - 1)) : reported;
        if (lastEvent > claims.closed(row)) {
            closingsMoved++;
            return lastEvent;
        }
        return claims.closed(row);
    }

    private Lifeline lifeline(int row, int reported, int closed) {
        int claimPeriod = calendar.periodOf(claims.occurred(row));
        int reportPeriod = calendar.periodOf(reported);
        int lastPeriod = calendar.periodOf(Math.min(closed, valuationDay));
        return new Lifeline(
                row, claimPeriod, reportPeriod - claimPeriod, lastPeriod - reportPeriod + 1, closed <= valuationDay);
    }

    private void place(Lifeline claim) {
        if (claim.claimPeriod() >= 0) {
            object.add(claim);
        } else {
            olderClaims++;
            olderOpenClaims += claim.isClosed() ? 0 : 1;
        }
        if (claim.claimPeriod() <= -tailPeriods && window.contains(claims.occurred(claim.row()))) {
            history.add(cutAtHorizon(claim));
        }
    }

    /** Long claims are the large ones, so dropping them would bias the history far more than cutting them. */
    private Lifeline cutAtHorizon(Lifeline claim) {
        int horizon = calendar.periods() + tailPeriods;
        double known = payments.sumAt(claim.row(), valuationDay);
        historyAmount += known;
        if (claim.isClosed() && claim.reportingDelay() + claim.life() <= horizon) {
            return claim;
        }
        int lastDay = Math.toIntExact(
                calendar.lastDay(claim.claimPeriod() + horizon - 1).toEpochDay());
        cutClaims++;
        cutAmount += known - payments.sumAt(claim.row(), lastDay);
        int delay = Math.min(claim.reportingDelay(), horizon);
        return new Lifeline(claim.row(), claim.claimPeriod(), delay, horizon - delay, true);
    }
}
