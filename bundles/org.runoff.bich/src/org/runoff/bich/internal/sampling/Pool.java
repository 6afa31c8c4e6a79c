package org.runoff.bich.internal.sampling;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A run of the sorted historic claims from which a claim period draws with equal chances.
 *
 * @param count how many it draws or, for unreported claims, how many reported ones they come with
 * @param unreportedPerReported the odds that a historic claim is unreported; 0 where the count is fixed
 */
record Pool(int first, int end, int count, double unreportedPerReported) {
    static Pool fixed(int first, int end, int count) {
        return new Pool(first, end, count, 0);
    }

    /** Drawing until Mi claims are reported gives a negative binomial number of others: Rosenlund (2012), (3.1). */
    static Pool unreported(int first, int end, int reported) {
        return new Pool(first, end, reported, reported == 0 ? 0 : (double) (end - first) / first);
    }

    int drawCount(UniformRandomProvider random) {
        return unreportedPerReported == 0 ? count : Counts.negativeBinomial(random, count, unreportedPerReported);
    }

    /** A count that is seldom passed: the mean and three standard deviations. */
    int ampleCount() {
        return (int) (meanCount() + 3 * Math.sqrt(count * unreportedPerReported * (1 + unreportedPerReported)));
    }

    double meanCount() {
        return unreportedPerReported == 0 ? count : count * unreportedPerReported;
    }
}
