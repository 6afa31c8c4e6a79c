package org.runoff.methods.internal.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.Exhibit;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Triangle;
import org.runoff.methods.internal.Phrases;
import org.runoff.methods.internal.Residual;

/** The fitted model's means, in the past and the future. */
record GlmEstimate(KnownData data, QuasiLikelihood model) implements Estimate {

    @Override
    public FuturePayments future() {
        Triangle paid = data.paid();
        FuturePayments future = new FuturePayments(paid, paid.developments());
        for (int origin = 0; origin < paid.origins(); origin++) {
            for (int development = paid.age(origin); development < paid.developments(); development++) {
                future.add(origin, development, model.mean(origin, development));
            }
        }
        return future;
    }

    @Override
    public Optional<Triangle> fitted() {
        double[][] rows = new double[data.paid().origins()][];
        Arrays.setAll(rows, origin -> means(origin, data.paid().age(origin)).toArray());
        return Optional.of(Triangle.ofIncremental(rows));
    }

    private DoubleStream means(int origin, int developments) {
        return IntStream.range(0, developments).mapToDouble(development -> model.mean(origin, development));
    }

    @Override
    public List<String> warnings() {
        int developments = data.paid().developments();
        return Phrases.all(
                Phrases.aboutOrigins(
                        data,
                        origin -> data.paid().age(origin) < developments
                                && means(origin, developments).allMatch(mean -> mean == 0),
                        "The amount to date is zero for %s, so the reserve there is zero too."),
                Phrases.aboutDevelopments(
                        developments,
                        development -> IntStream.range(0, data.paid().origins())
                                .anyMatch(origin -> model.mean(origin, development) < 0),
                        "Some means are negative in %s. They solve the estimating equations, but no Poisson model"
                                + " has them."),
                Phrases.ignoredSelections(data));
    }

    /** Pearson residuals, (3.2), over the root of the dispersion, (3.7). */
    @Override
    public List<Exhibit> exhibits() {
        List<Residual> residuals = pearsonResiduals();
        double squares = residuals.stream()
                .mapToDouble(residual -> residual.value() * residual.value())
                .sum();
        int freedom = residuals.size() - model.parameters();
        if (freedom <= 0 || squares == 0) {
            return List.of();
        }
        double scale = Math.sqrt(squares / freedom);
        return Residual.plots(
                residuals.stream()
                        .map(residual ->
                                new Residual(residual.origin(), residual.development(), residual.value() / scale))
                        .toList(),
                data);
    }

    private List<Residual> pearsonResiduals() {
        Triangle paid = data.paid();
        List<Residual> residuals = new ArrayList<>();
        for (int origin = 0; origin < paid.origins(); origin++) {
            for (int development = 0; development < paid.age(origin); development++) {
                double mean = model.mean(origin, development);
                double residual =
                        (paid.incremental(origin, development) - mean) / Math.pow(Math.abs(mean), model.power() / 2.0);
                if (Double.isFinite(residual)) {
                    residuals.add(new Residual(origin, development, residual));
                }
            }
        }
        return residuals;
    }
}
