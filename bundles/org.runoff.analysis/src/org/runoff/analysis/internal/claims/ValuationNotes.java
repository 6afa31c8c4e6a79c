package org.runoff.analysis.internal.claims;

import java.util.stream.IntStream;
import org.runoff.analysis.internal.notes.Notes;
import org.runoff.analysis.internal.notes.Phrases;
import org.runoff.core.internal.periods.ValuationCalendar;
import org.runoff.core.internal.valuation.Adjustments;
import org.runoff.core.internal.valuation.ClaimHistories;
import org.runoff.core.internal.valuation.Valuation;

/** Tells what the valuation changed or left out, and what in the file speaks against any method. */
public final class ValuationNotes {

    private static final double TOLERABLE_CUT = 0.01;

    private ValuationNotes() {}

    public static void add(Valuation valuation, Notes notes) {
        Adjustments made = valuation.adjustments();
        if (made.reportsMoved() > 0) {
            notes.adjusted("For " + Phrases.count(made.reportsMoved(), "claim")
                    + " with a payment before the report, the report was moved to that payment.");
        }
        if (made.closingsMoved() > 0) {
            notes.adjusted("For " + Phrases.count(made.closingsMoved(), "claim")
                    + " with a payment or report after the closing, the closing was moved to that day.");
        }
        if (made.olderOpenClaims() > 0) {
            notes.warn("No reserve is set for " + Phrases.count(made.olderOpenClaims(), "open claim") + " from before "
                    + valuation.calendar().label(0) + ". Use more --periods to cover them.");
        }
        noteCut(valuation, notes);
        if (!FileSpan.hasOpenClaims(valuation.object().source())) {
            notes.warn("The file has no open claims at all. If it holds only settled claims, the slow and large ones"
                    + " are missing and every reserve is too low. Use a file with the open claims too.");
        }
        noteEmptyEnds(valuation, notes);
    }

    private static void noteCut(Valuation valuation, Notes notes) {
        Adjustments made = valuation.adjustments();
        if (made.cutClaims() == 0) {
            return;
        }
        String cut = Phrases.amount(made.cutClaims()) + " of "
                + Phrases.count(valuation.history().size(), "historic claim") + " ran past development period "
                + (valuation.calendar().periods() + valuation.tailPeriods()) + ". Cutting them there removes "
                + Phrases.percent(made.cutShare()) + " of the history's known amount.";
        if (Math.abs(made.cutShare()) > TOLERABLE_CUT) {
            notes.warn("The claims have a long tail: " + cut
                    + " Reserves and errors leave that tail out. Use a larger number of --periods, or --tail.");
        } else {
            notes.adjusted(cut);
        }
    }

    private static void noteEmptyEnds(Valuation valuation, Notes notes) {
        ClaimHistories object = valuation.object();
        ValuationCalendar calendar = valuation.calendar();
        int last = calendar.periods() - 1;
        if (IntStream.range(0, object.size()).noneMatch(claim -> object.claimPeriod(claim) == 0)) {
            notes.warn("The first claim period, " + calendar.label(0) + ", has no claims, so nothing shows how claims"
                    + " develop to the end of the triangle. Use fewer --periods.");
        }
        if (IntStream.range(0, object.size()).noneMatch(claim -> isActiveIn(object, claim, last))) {
            notes.warn("No claim was reported or paid in the last period, " + calendar.label(last)
                    + ". Check that the file reaches the valuation date.");
        }
    }

    private static boolean isActiveIn(ClaimHistories object, int claim, int period) {
        int sinceReport = period - object.claimPeriod(claim) - object.reportingDelay(claim);
        return sinceReport == 0 || sinceReport < object.life(claim) && object.paymentCount(claim, sinceReport) > 0;
    }
}
