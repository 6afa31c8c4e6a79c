package org.runoff.bich.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.runoff.bich.internal.result.BichResult;
import org.runoff.bich.internal.result.Stop;
import org.runoff.bich.internal.sampling.RandomStreams;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.registry.BoundMethod;

/**
 * Bootstraps individual claim histories, as in Rosenlund (2012): draws images of a portfolio whose outcomes are known,
 * has every method reserve each of them, and measures the errors. It knows no method by name.
 */
public final class Bich {
    private static final String DRAWING = "Drawing and reserving images";
    private static final int FRESH_BRANCH = 1;
    private static final int PILOT_BRANCH = 2;

    /** A run for a precision goes on by at least this many repetitions at a time. */
    private static final int LEAST_EXTENSION = 100;

    /** A partial result on fewer images would be mostly noise. */
    private static final int LEAST_PARTIAL = 20;

    private final BichPortfolio portfolio;
    private final List<BoundMethod> methods;
    private final BichSettings settings;
    private final RandomStreams streams;

    public Bich(BichPortfolio portfolio, List<BoundMethod> methods, BichSettings settings) {
        if (methods.isEmpty()) {
            throw new InputException("BICH needs at least one method. Add one, such as --method chain-ladder.");
        }
        this.portfolio = portfolio;
        this.methods = List.copyOf(methods);
        this.settings = settings;
        RandomStreams seeded = new RandomStreams(settings.seed());
        this.streams = settings.freshImages() ? seeded.branch(FRESH_BRANCH) : seeded;
    }

    /** Runs with no partial results. */
    public BichRun run(Progress progress) {
        return run(progress, Optional.empty());
    }

    /**
     * Runs to the end, or until it is cancelled; then the result holds what was done.
     *
     * @param partial hears the result so far, about twice a second, on the calling thread
     * @throws InputException if the images cannot be drawn as the settings ask
     * @throws CancellationException if it was cancelled before there was anything to keep
     */
    public BichRun run(Progress progress, Consumer<BichResult> partial) {
        return run(progress, Optional.of(partial));
    }

    private BichRun run(Progress progress, Optional<Consumer<BichResult>> partial) {
        progress.report("Preparing the historic claims", 0, 0);
        Experiment experiment = new Experiment(portfolio.books(methods, settings));
        requireMemory(experiment);
        progress.checkCancelled();
        Repetition object = experiment.object();
        Reporter reporter = new Reporter(portfolio, experiment, object, methods, settings);
        Tally tally = new Tally(object, subset(experiment, progress));
        Pacer pacer = new Pacer(() -> partial.ifPresent(
                listener -> listener.accept(reporter.report(tally, Stop.RUNNING).result())));
        try (Workers workers = workers(experiment, streams, tally::isAlive)) {
            int goal = settings.repetitions();
            while (fill(tally, goal, workers, progress, pacer)) {
                if (settings.precision().isEmpty() || tally.haveAllFailed()) {
                    return reporter.report(tally, Stop.COMPLETED);
                }
                double wanted = settings.precision().orElseThrow();
                BichRun run = reporter.report(tally, Stop.PRECISION_REACHED);
                if (run.result().precision() <= wanted) {
                    return run;
                }
                if (goal == settings.maxRepetitions()) {
                    return reporter.report(tally, Stop.LIMIT_REACHED);
                }
                goal = extended(goal, run.result().repetitionsFor(wanted));
            }
        }
        if (tally.size() < BichSettings.MIN_REPETITIONS) {
            throw new CancellationException();
        }
        return reporter.report(tally, Stop.CANCELLED);
    }

    /** Adds repetitions until the goal is met or no method is left, and tells whether that came before a cancel. */
    private static boolean fill(Tally tally, int goal, Workers workers, Progress progress, Pacer pacer) {
        progress.report(DRAWING, tally.size(), goal);
        while (tally.size() < (tally.haveAllFailed() ? BichSettings.MIN_REPETITIONS : goal)) {
            Optional<Repetition> next = workers.next(tally.drawsUntil(goal), progress);
            if (next.isEmpty()) {
                return false;
            }
            tally.add(next.orElseThrow());
            progress.report(DRAWING, tally.size(), goal);
            if (tally.size() >= LEAST_PARTIAL) {
                pacer.tick();
            }
        }
        return true;
    }

    /** At most a doubling, since the need is itself an estimate. */
    private int extended(int goal, long needed) {
        long next = Math.max((long) goal + LEAST_EXTENSION, Math.min(needed, 2L * goal));
        return (int) Math.min(next, settings.maxRepetitions());
    }

    private Predicate<Repetition> subset(Experiment experiment, Progress progress) {
        if (settings.bounds().isEmpty()) {
            return repetition -> true;
        }
        List<Repetition> pilot = new ArrayList<>();
        try (Workers workers = workers(experiment, streams.branch(PILOT_BRANCH), method -> method == 0)) {
            for (int done = 0; done < Corridor.PILOT_REPETITIONS; done++) {
                progress.report("Finding the mean reserves for the bounds", done, Corridor.PILOT_REPETITIONS);
                pilot.add(workers.next(Corridor.PILOT_REPETITIONS - done, progress)
                        .orElseThrow(CancellationException::new));
            }
        }
        return new Corridor(settings.bounds().orElseThrow(), pilot);
    }

    private Workers workers(Experiment experiment, RandomStreams source, IntPredicate wanted) {
        return new Workers(
                (first, count) -> experiment.repeat(source, first, count, wanted),
                settings.workers(),
                experiment.largestBatch());
    }

    private void requireMemory(Experiment experiment) {
        long most = Runtime.getRuntime().maxMemory() / 2 / experiment.bytesPerRepetition(methods.size(), settings);
        int asked = settings.precision().isPresent() ? settings.maxRepetitions() : settings.repetitions();
        if (asked > most) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The memory holds the results of about %,d repetitions, not %,d. Lower %s, use fewer segments or"
                            + " methods, or give Runoff more memory.",
                    most,
                    asked,
                    settings.precision().isPresent() ? "--max-repetitions" : "--repetitions"));
        }
    }
}
