package org.runoff.bich.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.periods.ValuationCalendar;

/**
 * How to run BICH.
 *
 * @param repetitions the images to keep, B; with a precision, the least number
 * @param threads 0 for one on each core. The result does not depend on it.
 * @param fixedReportCounts whether each image has the object's report counts: Rosenlund (2012), section 4.2
 * @param bounds on the first method's reserves, so that all methods still see the same images
 * @param priorCv the coefficient of variation of the error in priors and premiums
 * @param runOffPeriods how far to move each image on to reserve it again, or 0 for not at all
 * @param precision the fraction within which each total root MSEP's 95% interval must lie before the run ends
 * @param maxRepetitions where a run for a precision gives up
 * @param freshImages whether to draw images that are independent of those that the seed otherwise gives
 * @param weights on future cells, for outcomes and reserves alike
 */
public record BichSettings(
        int repetitions,
        long seed,
        int threads,
        boolean fixedReportCounts,
        Optional<Bounds> bounds,
        double priorCv,
        int runOffPeriods,
        OptionalDouble precision,
        int maxRepetitions,
        boolean freshImages,
        Optional<CellWeights> weights) {

    /** A standard error takes two images. */
    static final int MIN_REPETITIONS = 2;

    private static final int MAX_THREADS = 1024;

    public BichSettings {
        require(repetitions >= MIN_REPETITIONS, "The number of repetitions must be at least 2, not " + repetitions);
        require(
                threads >= 0 && threads <= MAX_THREADS,
                "The number of threads must be from 1 to " + MAX_THREADS + ", or 0 for all cores, not " + threads);
        require(
                priorCv >= 0 && priorCv <= 10,
                "The prior's coefficient of variation must be from 0 to 10, such as 0.1 for 10%, not " + priorCv);
        require(
                runOffPeriods >= 0 && runOffPeriods <= ValuationCalendar.MAX_PERIODS,
                "The run-off must cover from 0 to " + ValuationCalendar.MAX_PERIODS + " periods, not " + runOffPeriods);
        double wanted = precision.orElse(0.5);
        require(wanted > 0 && wanted < 1, "The precision must be between 0 and 1, such as 0.02 for 2%, not " + wanted);
        require(
                precision.isEmpty() || maxRepetitions >= repetitions,
                "The greatest number of repetitions must be at least " + repetitions + ", not " + maxRepetitions);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException(rule + ".");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    int workers() {
        return threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    }

    /** Gathers settings, starting from the defaults. */
    public static final class Builder {
        private int repetitions = 2000;
        private long seed = 1;
        private int threads;
        private boolean fixedReportCounts;
        private Optional<Bounds> bounds = Optional.empty();
        private double priorCv;
        private int runOffPeriods;
        private OptionalDouble precision = OptionalDouble.empty();
        private int maxRepetitions = 100_000;
        private boolean freshImages;
        private Optional<CellWeights> weights = Optional.empty();

        private Builder() {}

        public Builder repetitions(int count) {
            repetitions = count;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder threads(int count) {
            threads = count;
            return this;
        }

        public Builder fixedReportCounts(boolean fixed) {
            fixedReportCounts = fixed;
            return this;
        }

        public Builder bounds(double lower, double upper) {
            bounds = Optional.of(new Bounds(lower, upper));
            return this;
        }

        public Builder priorCv(double fraction) {
            priorCv = fraction;
            return this;
        }

        public Builder runOffPeriods(int count) {
            runOffPeriods = count;
            return this;
        }

        public Builder precision(double fraction) {
            precision = OptionalDouble.of(fraction);
            return this;
        }

        public Builder maxRepetitions(int count) {
            maxRepetitions = count;
            return this;
        }

        public Builder freshImages(boolean fresh) {
            freshImages = fresh;
            return this;
        }

        public Builder weights(CellWeights ofCells) {
            weights = Optional.of(ofCells);
            return this;
        }

        public BichSettings build() {
            return new BichSettings(
                    repetitions,
                    seed,
                    threads,
                    fixedReportCounts,
                    bounds,
                    priorCv,
                    runOffPeriods,
                    precision,
                    maxRepetitions,
                    freshImages,
                    weights);
        }
    }
}
