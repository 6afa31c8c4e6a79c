package org.runoff.core.internal.valuation;

import java.util.Arrays;
import org.runoff.core.method.Measure;
import org.runoff.core.method.Triangle;

/** Sums observed claims into triangles. A cell with no claims is zero, not unknown. */
final class ClaimTriangles {
    private final double[][] reported;
    private final double[][] paymentCounts;
    private final double[][] paid;
    private final double[][] newClaims;
    private final double[][] oldClaims;

    ClaimTriangles(int[] ages) {
        reported = zeros(ages);
        paymentCounts = zeros(ages);
        paid = zeros(ages);
        newClaims = zeros(ages);
        oldClaims = zeros(ages);
    }

    private static double[][] zeros(int[] ages) {
        double[][] rows = new double[ages.length][];
        Arrays.setAll(rows, origin -> new double[ages[origin]]);
        return rows;
    }

    void add(ClaimHistories histories, ObservedCohort cohort) {
        int origin = cohort.claimPeriod();
        reported[origin][cohort.reportingDelay()] += cohort.size();
        for (int k = 0; k < cohort.size(); k++) {
            for (int period = 0; period < cohort.life(); period++) {
                int development = cohort.reportingDelay() + period;
                double amount = histories.payment(cohort.member(k), period);
                paid[origin][development] += amount;
                (period == 0 ? newClaims : oldClaims)[origin][development] += amount;
                paymentCounts[origin][development] += histories.paymentCount(cohort.member(k), period);
            }
        }
    }

    Triangle paid() {
        return Triangle.ofIncremental(paid);
    }

    Triangle of(Measure measure) {
        return Triangle.ofIncremental(
                switch (measure) {
                    case REPORTED_COUNTS -> reported;
                    case PAYMENT_COUNTS -> paymentCounts;
                    case NEW_CLAIM_AMOUNTS -> newClaims;
                    case OLD_CLAIM_AMOUNTS -> oldClaims;
                });
    }
}
