package org.runoff.methods.internal.schnieper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.runoff.core.method.Triangle;
import org.runoff.methods.internal.Variances;

/**
 * One of Schnieper's two regressions: each development period's increment is a rate times a base. The base of the new
 * claims is the exposure, and that of the old claims is the cumulative amount before the period.
 */
final class Rates {

    @FunctionalInterface
    interface Base {
        double at(int origin, int development);
    }

    private final Triangle amounts;
    private final Base base;
    private final double[] rates;
    private final double[] bases;

    Rates(Triangle amounts, Base base) {
        this.amounts = amounts;
        this.base = base;
        rates = new double[amounts.developments()];
        bases = new double[amounts.developments()];
        for (int development = 1; development < rates.length; development++) {
            double sum = 0;
            for (int origin = 0; origin < amounts.origins(); origin++) {
                if (isObserved(origin, development)) {
                    sum += amounts.incremental(origin, development);
                    bases[development] += base.at(origin, development);
                }
            }
            rates[development] = sum == 0 ? 0 : sum / bases[development];
        }
    }

    private boolean isObserved(int origin, int development) {
        return !Double.isNaN(amounts.incremental(origin, development)) && !Double.isNaN(base.at(origin, development));
    }

    /** The rate, which is infinite where amounts arose from no base. */
    double at(int development) {
        return rates[development];
    }

    /** The increment expected from a base. No base gives none, whatever the rate. */
    double expected(int development, double from) {
        return from == 0 ? 0 : from * rates[development];
    }

    boolean hasBase(int development) {
        return bases[development] != 0;
    }

    /** The variance of an increment for each unit of base: σ² or τ² of Schnieper (1991), NaN where it is unknown. */
    double[] unitVariances() {
        double[] variances = new double[rates.length];
        Arrays.setAll(variances, this::unitVariance);
        return Variances.completed(variances);
    }

    private double unitVariance(int development) {
        double squares = 0;
        int count = 0;
        for (int origin = 0; development > 0 && origin < amounts.origins(); origin++) {
            if (isObserved(origin, development) && base.at(origin, development) > 0) {
                double from = base.at(origin, development);
                double deviation = amounts.incremental(origin, development) - expected(development, from);
                squares += deviation * deviation / from;
                count++;
            }
        }
        return count < 2 ? Double.NaN : squares / (count - 1);
    }

    /** Whether an increment with no positive base was left out of the development period's variance. */
    boolean leavesOut(int development) {
        return development > 0
                && IntStream.range(0, amounts.origins())
                        .anyMatch(origin -> isObserved(origin, development)
                                && base.at(origin, development) <= 0
                                && amounts.incremental(origin, development) != 0);
    }

    /** The variances of the estimated rates, given those of the increments. */
    double[] rateVariances(double[] unitVariances) {
        double[] variances = new double[rates.length];
        Arrays.setAll(variances, step -> hasBase(step) ? unitVariances[step] / Math.abs(bases[step]) : 0);
        return variances;
    }
}
