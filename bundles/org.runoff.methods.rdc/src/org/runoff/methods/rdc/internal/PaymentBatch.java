package org.runoff.methods.rdc.internal;

import org.runoff.core.method.Cohort;

/** A window on a cohort's payments, small enough to stay in the cache while it is added at every duration. */
final class PaymentBatch {
    private static final int PAYMENTS_IN_CACHE = 1 << 15;

    private final GradedCohort graded;
    private final double[][] payments;
    private final int[] groupOfClaim;
    private int first;
    private int size;

    PaymentBatch(GradedCohort graded) {
        this.graded = graded;
        Cohort cohort = graded.cohort();
        int capacity = Math.min(cohort.size(), PAYMENTS_IN_CACHE / cohort.life() + 1);
        payments = new double[cohort.life()][capacity];
        groupOfClaim = new int[capacity];
    }

    /** Moves to the next claims, and says whether there were any. */
    boolean advance() {
        first += size;
        size = Math.min(groupOfClaim.length, graded.cohort().size() - first);
        graded.cohort().readPayments(first, size, payments);
        return size > 0;
    }

    GradedCohort graded() {
        return graded;
    }

    int size() {
        return size;
    }

    /** The claims' payments in a period, counted from 0 at the report. */
    double[] payments(int period) {
        return payments[period];
    }

    double total(int period) {
        double total = 0;
        for (int claim = 0; claim < size; claim++) {
            total += payments[period][claim];
        }
        return total;
    }

    /** The claims' groups at a duration. The next call overwrites them. */
    int[] groups(int duration, IntervalGroups groups) {
        int[] intervals = graded.intervals(duration);
        for (int claim = 0; claim < size; claim++) {
            groupOfClaim[claim] = groups.groupOf(intervals[first + claim]);
        }
        return groupOfClaim;
    }
}
