package org.runoff.bootstrap.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Draws an increment. One with a negative mean is the mirror image of one with a positive mean. */
@FunctionalInterface
interface Noise {
    /** The Poisson sampler counts in an int. Beyond this mean, the gamma with its variance is just as near to normal. */
    double LARGEST_POISSON_MEAN = 1e9;

    /** Draws about a mean, with a standard deviation of {@code scale} times the root of the dispersion. */
    double draw(double mean, double scale, UniformRandomProvider random);

    static Noise resampling(double[] residuals) {
        return (mean, scale, random) -> mean + scale * residuals[random.nextInt(residuals.length)];
    }

    static Noise gamma(double dispersion) {
        return (mean, scale, random) -> {
            double shape = mean * mean / (dispersion * scale * scale);
            return shape > 0 && Double.isFinite(shape)
                    ? AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1)
                                    .sample()
                            * mean
                            / shape
                    : mean;
        };
    }

    /** The dispersion times a Poisson number, for a variance that is proportional to the mean. */
    static Noise poisson(double dispersion) {
        Noise large = gamma(dispersion);
        return (mean, scale, random) -> {
            double expected = Math.abs(mean) / dispersion;
            return expected > 0 && expected <= LARGEST_POISSON_MEAN
                    ? Math.copySign(
                            dispersion * PoissonSampler.of(random, expected).sample(), mean)
                    : large.draw(mean, scale, random);
        };
    }
}
