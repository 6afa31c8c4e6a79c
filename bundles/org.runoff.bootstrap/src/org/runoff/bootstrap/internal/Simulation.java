package org.runoff.bootstrap.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.registry.MethodFailure;

/**
 * Runs an experiment's repetitions in batches. Each batch has a stream of random numbers of its own, and the batches
 * are added up in order, so the threads make no difference.
 */
final class Simulation {
    private static final int BATCH = 256;
    /** A repetition of a double bootstrap is long, and a cancel waits for the batches that have begun. */
    private static final int DOUBLE_BATCH = 4;

    /** What a batch leaves behind. */
    record Batch(Tally tally, PseudoValueCounts counts, Optional<MethodFailure> firstFailure) {}

    private final Experiment experiment;
    private final BootstrapSettings settings;
    private final int batchSize;
    private final double[][] errors;
    private final Batch[] batches;
    private int batchesDone;

    Simulation(Experiment experiment, BootstrapSettings settings) {
        this.experiment = experiment;
        this.settings = settings;
        int rows = experiment.reserves().length;
        requireMemory(rows, settings.repetitions());
        batchSize = settings.standardization().isDouble() ? DOUBLE_BATCH : BATCH;
        errors = new double[rows][settings.repetitions()];
        batches = new Batch[Math.ceilDiv(settings.repetitions(), batchSize)];
    }

    private static void requireMemory(int rows, int repetitions) {
        // The errors are held twice while they are summarized, and the rest of the program needs room too.
        long most = Runtime.getRuntime().maxMemory() / (4L * Double.BYTES * rows);
        if (repetitions > most) {
            throw new InputException("The memory at hand holds " + most + " repetitions of this triangle, not "
                    + repetitions + ". Ask for fewer, or give Runoff a larger heap.");
        }
    }

    void run(Progress progress, String step) {
        long[] state = new SplitMix64(settings.seed()).longs(4).toArray();
        List<UniformRandomProvider> streams =
                new XoShiRo256PlusPlus(state).jumps(batches.length).toList();
        AtomicLong done = new AtomicLong();
        batchesDone = workers().run(batches.length, progress, index -> {
            batches[index] = runBatch(index, streams.get(index));
            progress.report(step, done.addAndGet(end(index) - index * batchSize), settings.repetitions());
        });
        if (batchesDone == 0) {
            throw new CancellationException();
        }
    }

    private Batch runBatch(int index, UniformRandomProvider random) {
        Repetition slate = new Repetition(errors.length);
        Tally tally = new Tally(errors.length);
        Optional<MethodFailure> firstFailure = Optional.empty();
        for (int repetition = index * batchSize; repetition < end(index); repetition++) {
            try {
                experiment.draw(random, slate);
                tally.add(slate);
            } catch (MethodFailure failure) {
                Arrays.fill(slate.errors, Double.NaN);
                slate.failedRepetitions++;
                firstFailure = firstFailure.or(() -> Optional.of(failure));
            }
            for (int row = 0; row < errors.length; row++) {
                errors[row][repetition] = slate.errors[row];
            }
        }
        return new Batch(tally, slate.counts(), firstFailure);
    }

    private int end(int batch) {
        return Math.min((batch + 1) * batchSize, settings.repetitions());
    }

    Workers workers() {
        return new Workers(
                settings.threads() > 0
                        ? settings.threads()
                        : Runtime.getRuntime().availableProcessors());
    }

    /** The number of repetitions that were run. */
    int repetitions() {
        return end(batchesDone - 1);
    }

    List<Batch> batches() {
        return Arrays.asList(batches).subList(0, batchesDone);
    }

    /** A row's error in each repetition that was run, and then zeros. */
    double[] errors(int row) {
        return errors[row];
    }
}
