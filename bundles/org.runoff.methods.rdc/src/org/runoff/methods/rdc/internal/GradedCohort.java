package org.runoff.methods.rdc.internal;

import java.util.ArrayList;
import java.util.List;
import org.runoff.core.method.Cohort;
import org.runoff.core.method.KnownClaims;

/** A cohort with each claim's quantile interval of the paid sum at each duration: Qt of (A.5), counted from 0. */
final class GradedCohort {
    private final Cohort cohort;
    private final int[] firstInterval;
    private final int[][] intervalsByPeriod;

    private GradedCohort(Cohort cohort, boolean isRanked) {
        this.cohort = cohort;
        firstInterval = new int[cohort.size()];
        intervalsByPeriod = new int[isRanked ? cohort.life() : 0][cohort.size()];
        if (isRanked) {
            cohort.readPaidRanks(0, cohort.size(), intervalsByPeriod);
        }
    }

    /** Grades all claims. The quantiles are pooled over reporting delays. */
    static List<GradedCohort> grade(KnownClaims claims, int intervals) {
        List<GradedCohort> all = claims.cohorts().stream()
                .map(cohort -> new GradedCohort(cohort, intervals > 1))
                .toList();
        List<GradedCohort> alive = intervals > 1 ? aliveAt(all, 1) : List.of();
        for (int duration = 1; !alive.isEmpty(); alive = aliveAt(alive, ++duration)) {
            List<int[]> ranks = new ArrayList<>();
            for (GradedCohort graded : alive) {
                ranks.add(graded.intervals(duration));
            }
            QuantileIntervals.replaceRanks(ranks, claims.paidRankLimit(duration - 1), intervals);
        }
        return all;
    }

    /** Those known to have L > t. */
    static List<GradedCohort> aliveAt(List<GradedCohort> cohorts, int duration) {
        return cohorts.stream()
                .filter(graded -> graded.cohort.life() > duration || graded.isWaitingAt(duration))
                .toList();
    }

    Cohort cohort() {
        return cohort;
    }

    /** Whether the claims are open now, at this very duration, and so wait for a reserve. */
    boolean isWaitingAt(int duration) {
        return !cohort.isClosed() && cohort.life() == duration;
    }

    int[] intervals(int duration) {
        return duration == 0 || intervalsByPeriod.length == 0 ? firstInterval : intervalsByPeriod[duration - 1];
    }
}
