package org.runoff.methods.internal.counts;

import java.util.Arrays;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.Triangle;

/**
 * The parameters of double chain ladder, in which each claim is settled by one payment.
 *
 * @param delays π, the share of a claim that is paid with each delay from its report; some may be negative
 * @param severities µγ, each claim period's mean claim
 */
record DclModel(Triangle reported, Triangle paid, Margins counts, double[] delays, double[] severities) {

    static DclModel of(Triangle reported, Triangle paid, FactorSelections selections) {
        Margins counts = Margins.ofCounts(reported, "reported counts");
        Margins amounts = Margins.of(paid, selections, "amounts");
        return new DclModel(
                reported,
                paid,
                counts,
                Series.deconvolve(amounts.shares(), counts.shares()),
                Series.of(
                        paid.origins(),
                        origin -> Series.ratio(amounts.ultimates()[origin], counts.ultimates()[origin])));
    }

    /**
     * The model with delays that are probabilities. They end before the first that is negative or brings their sum to
     * 1, and the rest goes there. The severities rise so that the triangle's columns still add up to the ultimates.
     */
    DclModel adjusted() {
        double[] probabilities = new double[delays.length];
        double rest = 1;
        int delay = 0;
        while (delay < delays.length - 1 && delays[delay] >= 0 && delays[delay] < rest) {
            probabilities[delay] = delays[delay];
            rest -= delays[delay];
            delay++;
        }
        probabilities[delay] = rest;
        double inTriangle =
                Arrays.stream(Series.convolve(counts.shares(), probabilities)).sum();
        return new DclModel(
                reported,
                paid,
                counts,
                probabilities,
                Series.of(severities.length, origin -> severities[origin] / inTriangle));
    }

    /** The squared coefficient of variation of a claim, from the cells' Pearson residuals. NaN if they are too few. */
    double relativeVariance() {
        double squares = 0;
        int cells = 0;
        for (int origin = 0; origin < paid.origins(); origin++) {
            double[] expected = expectedPayments(origin);
            for (int development = 0; development < expected.length; development++) {
                if (expected[development] > 0 && severities[origin] != 0) {
                    double deviation =
                            paid.incremental(origin, development) / severities[origin] - expected[development];
                    squares += deviation * deviation / expected[development];
                    cells++;
                }
            }
        }
        return cells > delays.length ? squares / (cells - delays.length) - 1 : Double.NaN;
    }

    private double[] expectedPayments(int origin) {
        return Series.convolve(Series.of(paid.age(origin), report -> reported.incremental(origin, report)), delays);
    }
}
