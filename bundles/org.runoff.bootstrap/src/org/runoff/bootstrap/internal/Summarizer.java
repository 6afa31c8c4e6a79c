package org.runoff.bootstrap.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.runoff.core.internal.Progress;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingException;

/** Turns the repetitions into the result. */
final class Summarizer {
    private final Experiment experiment;
    private final Simulation simulation;
    private final KnownData data;
    private final Tally tally;

    Summarizer(Experiment experiment, Simulation simulation, KnownData data) {
        this.experiment = experiment;
        this.simulation = simulation;
        this.data = data;
        this.tally = new Tally(experiment.reserves().length);
        simulation.batches().forEach(batch -> tally.add(batch.tally()));
    }

    BootstrapResult result() {
        int repetitions = simulation.repetitions();
        int failed = repetitions - tally.count();
        if (failed > tally.count() || tally.count() < 2) {
            throw new ReservingException("It gave no estimate in " + failed + " of " + repetitions
                    + " repetitions, so the rest would not be a fair sample. " + firstFailure());
        }
        PredictiveSummary[] rows = new PredictiveSummary[experiment.reserves().length];
        simulation.workers().run(rows.length, Progress.NONE, row -> rows[row] = summarize(row));
        int origins = data.paid().origins();
        PseudoValueCounts counts = simulation.batches().stream()
                .map(Simulation.Batch::counts)
                .reduce(PseudoValueCounts::plus)
                .orElseThrow();
        Optional<FitReview> review = experiment.world().map(FitReview::new);
        List<String> warnings = new ArrayList<>(review.map(FitReview::warnings).orElse(List.of()));
        warnings.addAll(new RunReview(counts, rows[origins], firstFailure()).warnings());
        boolean isSplit = rows.length > origins + 1;
        return new BootstrapResult(
                experiment.scheme(),
                repetitions,
                List.of(rows).subList(0, origins),
                rows[origins],
                isSplit ? Optional.of(rows[origins + 1]) : Optional.empty(),
                isSplit ? Optional.of(rows[origins + 2]) : Optional.empty(),
                experiment.world().stream()
                        .mapToDouble(world -> world.fit().dispersion())
                        .findFirst(),
                review.map(FitReview::estimatedPower).orElse(OptionalDouble.empty()),
                counts,
                List.copyOf(warnings),
                review.map(FitReview::exhibit).stream().toList(),
                Histogram.of(rows[origins]));
    }

    private String firstFailure() {
        return simulation.batches().stream()
                .flatMap(batch -> batch.firstFailure().stream())
                .findFirst()
                .map(failure -> "The first reason was: " + failure.getMessage())
                .orElse("");
    }

    /** Björkwall, Hössjer and Ohlsson (2009), (3.11), (3.18) and (3.29). The predictions take the errors' place. */
    private PredictiveSummary summarize(int row) {
        double reserve = experiment.reserves()[row];
        double scale = experiment.scale(row, tally);
        double[] values = simulation.errors(row);
        int repetitions = simulation.repetitions();
        int defined = 0;
        double sum = 0;
        double squares = 0;
        for (int repetition = 0; repetition < repetitions; repetition++) {
            double error = scale * values[repetition];
            if (!Double.isNaN(error)) {
                values[defined++] = reserve + error;
                sum += error;
                squares += error * error;
            }
        }
        if (defined == 0 || !Double.isFinite(squares)) {
            throw new ReservingException("The repetitions give no finite error for "
                    + (row < data.paid().origins() ? "claim period " + data.originLabel(row) : "the total")
                    + ". Use unstandardized errors, or another scheme.");
        }
        double[] predictions = defined == values.length ? values : Arrays.copyOf(values, defined);
        double rmsep = Math.sqrt(squares / defined);
        return new PredictiveSummary(
                reserve,
                reserve + sum / defined,
                rmsep,
                Math.sqrt(tally.meanSquareOfProcess(row)),
                experiment.estimationError(row, tally, rmsep),
                PredictiveSummary.percentilesOf(predictions),
                repetitions - defined,
                predictions);
    }
}
