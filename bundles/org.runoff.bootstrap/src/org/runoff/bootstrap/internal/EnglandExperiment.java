package org.runoff.bootstrap.internal;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.method.FuturePayments;

/** England (2002): each outcome is drawn about the forecasts of its own pseudo-triangle, and is itself the prediction. */
final class EnglandExperiment implements Experiment {
    private final World world;
    private final Noise process;

    EnglandExperiment(World world) {
        this.world = world;
        double dispersion = world.fit().dispersion();
        this.process = world.settings().processDistribution() == ProcessDistribution.POISSON
                ? Noise.poisson(dispersion)
                : Noise.gamma(dispersion);
    }

    @Override
    public void draw(UniformRandomProvider random, Repetition repetition) throws MethodFailure {
        FuturePayments forecast = world.drawPast(random, repetition).predict();
        world.compare(forecast, repetition);
        int origins = forecast.known().origins();
        for (int origin = 0; origin < origins; origin++) {
            double deviation = 0;
            int end = world.endOfOutcome(forecast, origin);
            for (int development = forecast.known().age(origin); development < end; development++) {
                double mean = forecast.amount(origin, development);
                deviation += process.draw(mean, Fit.scale(mean, world.settings().power()), random) - mean;
            }
            repetition.process[origin] = deviation;
        }
        Repetition.total(repetition.process, origins);
        Arrays.setAll(repetition.errors, row -> repetition.estimation[row] + repetition.process[row]);
    }

    @Override
    public Scheme scheme() {
        return Scheme.ENGLAND;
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
