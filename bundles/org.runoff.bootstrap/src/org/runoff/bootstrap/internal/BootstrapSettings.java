package org.runoff.bootstrap.internal;

import org.runoff.core.internal.InputException;

/**
 * How to bootstrap a triangle.
 *
 * @param power an increment's variance is proportional to this power of its mean
 * @param innerRepetitions those within each repetition of a double bootstrap
 * @param reestimateDispersion whether a standardized error takes its pseudo-triangle's dispersion φ*, or the data's φ
 * @param threads 0 for all processors; the result does not depend on it
 * @param outcomePeriods how many future development periods of each claim period count, or 0 for all
 */
public record BootstrapSettings(
        Scheme scheme,
        int power,
        Standardization standardization,
        int innerRepetitions,
        ResidualAdjustment residualAdjustment,
        boolean reestimateDispersion,
        ProcessDistribution processDistribution,
        int repetitions,
        long seed,
        int threads,
        int outcomePeriods) {

    private static final int MOST_REPETITIONS = 10_000_000;
    private static final int MOST_INNER_REPETITIONS = 10_000;

    public BootstrapSettings {
        require(power == 1 || power == 2, "The power of the variance must be 1 or 2, not " + power + ".");
        require(
                repetitions >= 2 && repetitions <= MOST_REPETITIONS,
                "A bootstrap takes from 2 to 10,000,000 repetitions, not " + repetitions + ".");
        require(
                innerRepetitions >= 2 && innerRepetitions <= MOST_INNER_REPETITIONS,
                "A double bootstrap takes from 2 to 10,000 inner repetitions, not " + innerRepetitions + ".");
        require(threads >= 0, "The number of threads cannot be negative.");
        require(outcomePeriods >= 0, "The number of periods to predict cannot be negative.");
        require(
                standardization == Standardization.NONE || scheme != Scheme.ENGLAND,
                "England's scheme draws outcomes, not errors, so there is nothing to standardize. Choose the residual"
                        + " or the parametric scheme.");
        require(
                !reestimateDispersion || standardization != Standardization.NONE,
                "The dispersion of each pseudo-triangle serves only to standardize its error. Standardize the errors"
                        + " too, or do not estimate it again.");
        require(
                residualAdjustment == ResidualAdjustment.DEGREES_OF_FREEDOM || scheme != Scheme.PARAMETRIC,
                "The parametric scheme draws no residuals, so it cannot adjust them by the hat matrix.");
        require(
                processDistribution == ProcessDistribution.GAMMA || scheme == Scheme.ENGLAND && power == 1,
                "The Poisson process distribution goes with England's scheme and power 1 only.");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }

    /** Whether nothing is set that a method's own bootstrap would ignore. */
    boolean suitOwnBootstrap() {
        return power == 1
                && standardization == Standardization.NONE
                && residualAdjustment == ResidualAdjustment.DEGREES_OF_FREEDOM
                && outcomePeriods == 0;
    }
}
