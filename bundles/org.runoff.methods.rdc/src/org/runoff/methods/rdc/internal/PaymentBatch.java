package org.runoff.methods.rdc.internal;

import java.util.List;

/** A window on a cohort's payments, small enough to stay in the cache while it is added at every duration. */
final class PaymentBatch {
    private static final int PAYMENTS_IN_CACHE = 1 << 15;

    private final double[][] payments;
    private final int[] groupOfClaim;
    private GradedCohort graded;
    private int first;
    private int size;

    /** A window with room for the claims of any of some cohorts. */
    PaymentBatch(List<GradedCohort> cohorts) {
        graded = cohorts.getFirst();
        int longestLife = 1;
        int largestSize = 1;
        for (GradedCohort each : cohorts) {
            longestLife = Math.max(longestLife, each.cohort().life());
            largestSize = Math.max(largestSize, each.cohort().size());
        }
        int capacity = Math.min(largestSize, PAYMENTS_IN_CACHE / longestLife + 1);
        payments = new double[longestLife][capacity];
        groupOfClaim = new int[capacity];
    }

    /** Moves to before the first claim of a cohort. */
    void open(GradedCohort cohort) {
        graded = cohort;
        first = 0;
        size = 0;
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
