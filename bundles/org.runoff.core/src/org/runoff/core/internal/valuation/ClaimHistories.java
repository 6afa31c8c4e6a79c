package org.runoff.core.internal.valuation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Lazy;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.core.internal.periods.ValuationCalendar;
import org.runoff.core.method.SettledHistory;

/**
 * Claims by period, in the form (2.1) of Rosenlund (2012). Immutable. A claim has one amount for each period of its
 * life, which runs from its report to its closing or, while it is open, to the valuation date.
 */
public final class ClaimHistories {
    private final Claims source;
    private final int[] rows;
    private final int[] claimPeriods;
    private final int[] reportingDelays;
    private final boolean[] closed;
    private final int[] starts;
    private final double[] payments;
    private final int[] paymentCounts;
    private final Lazy<PaidRanks> paidRanks = new Lazy<>(() -> new PaidRanks(this));
    private final Lazy<LifeKinds> lifeKinds = new Lazy<>(() -> new LifeKinds(this));

    private ClaimHistories(Claims source, List<Lifeline> lifelines) {
        int size = lifelines.size();
        this.source = source;
        rows = new int[size];
        claimPeriods = new int[size];
        reportingDelays = new int[size];
        closed = new boolean[size];
        starts = new int[size + 1];
        for (int claim = 0; claim < size; claim++) {
            Lifeline lifeline = lifelines.get(claim);
            rows[claim] = lifeline.row();
            claimPeriods[claim] = lifeline.claimPeriod();
            reportingDelays[claim] = lifeline.reportingDelay();
            closed[claim] = lifeline.isClosed();
            if (lifeline.life() > Integer.MAX_VALUE - starts[claim]) {
                throw new InputException("The claims live for more periods in all than Runoff can hold, which is "
                        + Integer.MAX_VALUE + ". Use a longer --grain or fewer --periods.");
            }
            starts[claim + 1] = starts[claim] + lifeline.life();
        }
        payments = new double[starts[size]];
        paymentCounts = new int[starts[size]];
    }

    static ClaimHistories of(Claims source, ValuationCalendar calendar, List<Lifeline> lifelines) {
        ClaimHistories histories = new ClaimHistories(source, lifelines);
        for (int claim = 0; claim < histories.size(); claim++) {
            histories.bookPayments(claim, calendar);
        }
        return histories;
    }

    private void bookPayments(int claim, ValuationCalendar calendar) {
        Ledger ledger = source.payments();
        int reportPeriod = claimPeriods[claim] + reportingDelays[claim];
        int end = life(claim) == 0 ? 0 : ledger.end(rows[claim]);
        for (int entry = ledger.start(rows[claim]); entry < end; entry++) {
            int period = calendar.periodOf(ledger.day(entry)) - reportPeriod;
            if (period < life(claim) && ledger.amount(entry) != 0) {
                payments[starts[claim] + period] += ledger.amount(entry);
                paymentCounts[starts[claim] + period]++;
            }
        }
    }

    /** Some of the claims, such as a segment's, in the given order. */
    public ClaimHistories select(int[] claims) {
        List<Lifeline> lifelines = IntStream.of(claims)
                .mapToObj(k -> new Lifeline(rows[k], claimPeriods[k], reportingDelays[k], life(k), closed[k]))
                .toList();
        ClaimHistories selection = new ClaimHistories(source, lifelines);
        for (int k = 0; k < claims.length; k++) {
            int claim = claims[k];
            System.arraycopy(payments, starts[claim], selection.payments, selection.starts[k], life(claim));
            System.arraycopy(paymentCounts, starts[claim], selection.paymentCounts, selection.starts[k], life(claim));
        }
        return selection;
    }

    public int size() {
        return rows.length;
    }

    /** The dated claims that these histories were made from. */
    public Claims source() {
        return source;
    }

    /** The claim's row in the source. */
    public int row(int claim) {
        return rows[claim];
    }

    public int claimPeriod(int claim) {
        return claimPeriods[claim];
    }

    /** The development period of the report, W − 1. */
    public int reportingDelay(int claim) {
        return reportingDelays[claim];
    }

    /** The number of periods with an amount. It is 0 for a historic claim that was reported after its cut. */
    public int life(int claim) {
        return starts[claim + 1] - starts[claim];
    }

    public boolean isClosed(int claim) {
        return closed[claim];
    }

    /** What was paid in a period of the claim's life, counted from 0 at the report. */
    public double payment(int claim, int period) {
        return payments[starts[claim] + Objects.checkIndex(period, life(claim))];
    }

    /** The number of payments in a period of the claim's life. */
    public int paymentCount(int claim, int period) {
        return paymentCounts[starts[claim] + Objects.checkIndex(period, life(claim))];
    }

    /** The sums over all claims, for development periods that cover every life. */
    public SettledHistory totals(int developments) {
        double[] reported = new double[developments];
        double[] paid = new double[developments];
        for (int claim = 0; claim < size(); claim++) {
            if (life(claim) > 0) {
                reported[reportingDelays[claim]]++;
            }
            for (int period = 0; period < life(claim); period++) {
                paid[reportingDelays[claim] + period] += payment(claim, period);
            }
        }
        return new SettledHistory(reported, paid);
    }

    /** A claim's first cell. The cells of all claims are numbered in one run, one for each period of life. */
    int firstCell(int claim) {
        return starts[claim];
    }

    int cells() {
        return payments.length;
    }

    double paymentInCell(int cell) {
        return payments[cell];
    }

    PaidRanks paidRanks() {
        return paidRanks.get();
    }

    LifeKinds lifeKinds() {
        return lifeKinds.get();
    }
}
