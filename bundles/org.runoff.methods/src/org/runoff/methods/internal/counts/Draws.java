package org.runoff.methods.internal.counts;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;

/** The random numbers of one repetition, from distributions whose parameters change from cell to cell. */
final class Draws {
    private static final double FEW = 16;
    private static final double MOST_CLAIMS = 1e9;

    private final UniformRandomProvider random;

    Draws(RandomGenerator generator) {
        this.random = generator::nextLong;
    }

    int poisson(double mean) {
        if (mean > MOST_CLAIMS) {
            throw new ReservingException("The model expects over a billion claims or payments in one cell. Check that"
                    + " the triangles of counts do not hold amounts.");
        }
        return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
    }

    /**
     * Commons RNG samples the binomial from tables, too costly for one draw. The middle of n uniform numbers has a
     * beta distribution and halves the problem (Devroye 1986, X.4); the last few successes are found by their gaps.
     */
    long binomial(long trials, double probability) {
        if (trials <= 0 || probability <= 0 || probability >= 1) {
            return probability >= 1 ? trials : 0;
        }
        if (trials * probability <= FEW) {
            return fewSuccesses(trials, probability);
        }
        long rank = (trials + 1) / 2;
        double middle = ChengBetaSampler.of(random, rank, trials + 1 - rank).sample();
        return middle <= probability
                ? rank + binomial(trials - rank, (probability - middle) / (1 - middle))
                : binomial(rank - 1, probability / middle);
    }

    private long fewSuccesses(long trials, double probability) {
        double logFailure = Math.log1p(-probability);
        long successes = -1;
        double used = 0;
        while (used <= trials) {
            used += 1 + Math.floor(Math.log(1 - random.nextDouble()) / logFailure);
            successes++;
        }
        return successes;
    }

    /** The sum of gamma payments with this mean and variance each. With no variance, each is its mean. */
    double payments(long count, double mean, double variance) {
        if (count == 0 || mean == 0 || variance <= 0) {
            return count * mean;
        }
        double shape = count * mean * mean / variance;
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample() * variance / mean;
    }

    /** A triangle of the same shape, with Poisson counts about the means. */
    Triangle counts(Triangle shape, Margins means) {
        double[][] rows = new double[shape.origins()][];
        Arrays.setAll(rows, origin -> Series.of(shape.age(origin), report -> poisson(means.mean(origin, report))));
        return Triangle.ofIncremental(rows);
    }
}
