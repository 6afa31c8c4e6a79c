package org.runoff.core.internal.valuation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The order of claims by their paid sum H(t), for each period of life. A resampled portfolio is made of the same
 * claims, so this one sorting serves every repetition.
 */
final class PaidRanks {

    /** A payment and its reversal must tie with no payment, whatever binary rounding leaves over. */
    private static final double STEPS_PER_UNIT = 1e6;

    private final int[] ranks;
    private final int[] limits;

    PaidRanks(ClaimHistories histories) {
        int[] living = IntStream.range(0, histories.size()).toArray();
        double[] paid = new double[living.length];
        ranks = new int[histories.cells()];
        limits = new int[IntStream.of(living).map(histories::life).max().orElse(0)];
        for (int period = 0; period < limits.length; period++) {
            living = livingIn(histories, living, period);
            double[] keys = new double[living.length];
            for (int k = 0; k < living.length; k++) {
                paid[living[k]] += histories.payment(living[k], period);
                // Adding zero turns a negative zero, which sorts apart, into zero.
                keys[k] = Math.rint(paid[living[k]] * STEPS_PER_UNIT) + 0.0;
            }
            rank(histories, living, period, keys);
        }
    }

    private static int[] livingIn(ClaimHistories histories, int[] claims, int period) {
        return IntStream.of(claims)
                .filter(claim -> histories.life(claim) > period)
                .toArray();
    }

    private void rank(ClaimHistories histories, int[] claims, int period, double[] keys) {
        double[] sorted = keys.clone();
        Arrays.parallelSort(sorted);
        int distinct = removeRepeats(sorted);
        limits[period] = distinct;
        IntStream.range(0, claims.length)
                .parallel()
                .forEach(k -> ranks[histories.firstCell(claims[k]) + period] =
                        Arrays.binarySearch(sorted, 0, distinct, keys[k]));
    }

    private static int removeRepeats(double[] sorted) {
        int distinct = 0;
        for (double key : sorted) {
            if (distinct == 0 || key != sorted[distinct - 1]) {
                sorted[distinct++] = key;
            }
        }
        return distinct;
    }

    int rankInCell(int cell) {
        return ranks[cell];
    }

    int limit(int period) {
        return period < limits.length ? limits[period] : 0;
    }
}
