package org.runoff.bootstrap.internal;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.runoff.core.internal.registry.MethodFailure;

/**
 * Figures 1 and 2 of Björkwall, Hössjer and Ohlsson (2009): the error is an outcome drawn about the data's forecasts,
 * less the reserve that the method gives for a pseudo-triangle.
 */
final class ErrorExperiment implements Experiment {
    private final World world;
    private final BootstrapSettings settings;

    ErrorExperiment(World world) {
        this.world = world;
        this.settings = world.settings();
    }

    @Override
    public void draw(UniformRandomProvider random, Repetition repetition) throws MethodFailure {
        PseudoData pseudo = drawErrors(world, random, repetition);
        if (settings.standardization() == Standardization.NONE) {
            return;
        }
        IntToDoubleFunction variance;
        if (settings.standardization().isDouble()) {
            variance = innerVariance(pseudo, random, repetition);
        } else {
            double dispersion = settings.reestimateDispersion()
                    ? pseudo.method()
                            .guarded(() -> Fit.of(pseudo, settings.power()))
                            .dispersion()
                    : world.fit().dispersion();
            variance = row -> dispersion * repetition.powers[row];
        }
        for (int row = 0; row < repetition.errors.length; row++) {
            repetition.errors[row] = standardize(row, repetition.errors[row], variance.applyAsDouble(row));
            repetition.undefinedErrors += Double.isNaN(repetition.errors[row]) ? 1 : 0;
        }
    }

    private static PseudoData drawErrors(World from, UniformRandomProvider random, Repetition repetition)
            throws MethodFailure {
        PseudoData pseudo = from.drawPast(random, repetition);
        from.compare(pseudo.predict(), repetition);
        from.drawFuture(random, repetition);
        for (int row = 0; row < repetition.errors.length; row++) {
            repetition.errors[row] = repetition.process[row] - repetition.estimation[row];
        }
        return pseudo;
    }

    private double standardize(int row, double error, double variance) {
        if (world.processVariance(row) == 0) {
            // Nothing is forecast for the row, or nothing varies: its reserve is certain.
            return 0;
        }
        return variance > 0 ? error / Math.sqrt(variance) : Double.NaN;
    }

    /** Section 3.2: the same bootstrap once more, with the pseudo-triangle as its data. */
    private IntToDoubleFunction innerVariance(PseudoData pseudo, UniformRandomProvider random, Repetition outer)
            throws MethodFailure {
        World inner = pseudo.method().guarded(() -> World.of(pseudo, settings));
        Repetition repetition = new Repetition(outer.errors.length);
        Tally tally = new Tally(outer.errors.length);
        for (int index = 0; index < settings.innerRepetitions(); index++) {
            try {
                drawErrors(inner, random, repetition);
                tally.add(repetition);
            } catch (MethodFailure failure) {
                outer.failedRepetitions++;
            }
        }
        return row -> errorVariance(inner, tally, row);
    }

    private double errorVariance(World of, Tally tally, int row) {
        return settings.standardization() == Standardization.DOUBLE
                ? tally.errorVariance(row)
                : of.processVariance(row) + tally.estimationVariance(row);
    }

    @Override
    public double scale(int row, Tally tally) {
        return switch (settings.standardization()) {
            case NONE -> 1;
            case PROCESS -> Math.sqrt(world.processVariance(row));
            case DOUBLE, DOUBLE_SPLIT -> Math.sqrt(errorVariance(world, tally, row));
        };
    }

    @Override
    public Scheme scheme() {
        return settings.scheme() == Scheme.PARAMETRIC ? Scheme.PARAMETRIC : Scheme.RESIDUAL;
    }

    @Override
    public double[] reserves() {
        return world.reserves();
    }

    @Override
    public Optional<World> world() {
        return Optional.of(world);
    }
}
