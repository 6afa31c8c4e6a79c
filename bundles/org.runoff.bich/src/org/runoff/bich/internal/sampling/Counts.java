package org.runoff.bich.internal.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Exact binomial and negative binomial counts, in a time that does not grow with the count. */
final class Counts {
    /** Transformed rejection holds from this mean on. */
    private static final double LARGE_MEAN = 10;

    /** From here on, three terms of Stirling's series are exact in double precision. */
    private static final double[] LOG_FACTORIALS = new double[128];

    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    static {
        for (int k = 2; k < LOG_FACTORIALS.length; k++) {
            LOG_FACTORIALS[k] = LOG_FACTORIALS[k - 1] + Math.log(k);
        }
    }

    private Counts() {}

    /** The failures before a number of successes, as a Poisson count with a gamma mean. */
    static int negativeBinomial(UniformRandomProvider random, int successes, double failuresPerSuccess) {
        double mean = AhrensDieterMarsagliaTsangGammaSampler.of(random, successes, failuresPerSuccess)
                .sample();
        return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
    }

    /** Commons RNG's own binomial sampler builds a table for each pair of parameters, and here each pair is new. */
    static int binomial(UniformRandomProvider random, int trials, double chance) {
        if (chance > 0.5) {
            return trials - binomial(random, trials, 1 - chance);
        }
        if (trials == 0 || chance == 0) {
            return 0;
        }
        return trials * chance < LARGE_MEAN ? byInversion(random, trials, chance) : byRejection(random, trials, chance);
    }

    private static int byInversion(UniformRandomProvider random, int trials, double chance) {
        double left = random.nextDouble();
        // Bernoulli's inequality settles most draws of a rare event without a logarithm.
        if (left < 1 - trials * chance) {
            return 0;
        }
        double odds = chance / (1 - chance);
        double mass = Math.exp(trials * Math.log(1 - chance));
        int count = 0;
        while (left >= mass && count < trials && mass > 0) {
            left -= mass;
            mass *= odds * (trials - count) / (count + 1);
            count++;
        }
        return mass > 0 ? count : byInversion(random, trials, chance);
    }

    /** Hörmann's transformed rejection with squeeze, BTRS, with his constants. */
    private static int byRejection(UniformRandomProvider random, int trials, double chance) {
        double deviation = Math.sqrt(trials * chance * (1 - chance));
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * chance;
        double squeeze = 0.92 - 4.2 / b;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double count = Math.floor((2 * a / edge + b) * u + trials * chance + 0.5);
            if (edge >= 0.07 && v <= squeeze) {
                return (int) count;
            }
            double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
            if (count >= 0 && count <= trials && Math.log(height) <= logRatioToMode((int) count, trials, chance)) {
                return (int) count;
            }
        }
    }

    private static double logRatioToMode(int count, int trials, double chance) {
        int mode = (int) ((trials + 1.0) * chance);
        return logFactorial(mode)
                + logFactorial(trials - mode)
                - logFactorial(count)
                - logFactorial(trials - count)
                + (count - mode) * Math.log(chance / (1 - chance));
    }

    private static double logFactorial(int k) {
        if (k < LOG_FACTORIALS.length) {
            return LOG_FACTORIALS[k];
        }
        double inverse = 1.0 / k;
        return (k + 0.5) * Math.log(k) - k + LOG_ROOT_TWO_PI + inverse * (1.0 / 12 - inverse * inverse / 360);
    }
}
