package org.runoff.bootstrap.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.registry.MethodReport;
import org.runoff.core.internal.registry.Need;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.ModelBootstrap;
import org.runoff.core.method.ReservingException;

/** The predictive distribution of a triangle method's reserves, after Björkwall, Hössjer and Ohlsson (2009). */
public final class Bootstrap {

    private Bootstrap() {}

    /**
     * Runs a bootstrap. A seed gives the same result on any number of threads. A cancel keeps the repetitions that are
     * done, and throws {@link CancellationException} if there are none.
     *
     * @throws MethodFailure if the method or the scheme does not apply to the data
     */
    public static BootstrapResult run(
            BoundMethod method, Observations data, BootstrapSettings settings, Progress progress) throws MethodFailure {
        MethodReport report = method.report(data);
        Experiment experiment = method.guarded(() -> experiment(method, data, settings, report));
        Simulation simulation = new Simulation(experiment, settings);
        simulation.run(progress, "Bootstrapping " + method.descriptor().name());
        return method.guarded(() -> new Summarizer(experiment, simulation, data).result());
    }

    private static Experiment experiment(
            BoundMethod method, Observations data, BootstrapSettings settings, MethodReport report) {
        Scheme scheme = settings.scheme();
        if (scheme == Scheme.MODEL && !settings.suitOwnBootstrap()) {
            throw new ReservingException("Its own bootstrap takes no power, standardization or residual adjustment,"
                    + " and covers the whole run-off. Leave those settings out, or choose another scheme.");
        }
        if (scheme == Scheme.MODEL || scheme == Scheme.AUTOMATIC && settings.suitOwnBootstrap()) {
            Optional<ModelBootstrap> own = method.estimate(data).bootstrap();
            if (own.isPresent()) {
                return new ModelExperiment(method, own.get(), report);
            }
            if (scheme == Scheme.MODEL) {
                throw new ReservingException("It has no bootstrap of its own. Choose another scheme.");
            }
        }
        if (method.descriptor().requiredData().contains(Need.CLAIMS)) {
            throw new ReservingException(
                    "It works on individual claims, which a resampled triangle does not have. Use BICH instead.");
        }
        World world = World.of(new PseudoData(method, data), settings);
        return scheme == Scheme.ENGLAND ? new EnglandExperiment(world) : new ErrorExperiment(world);
    }
}
