package org.runoff.methods.internal.counts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.runoff.core.method.ModelBootstrap;
import org.runoff.core.method.Triangle;

/** Appendix B of Martínez-Miranda, Nielsen and Wüthrich (2012): Poisson numbers of payments, each of a gamma size. */
final class ThreeTriangleBootstrap implements ModelBootstrap {
    private final ThreeTriangleModel model;
    private final double[] variances;
    private final Triangle reported;
    private final int horizon;

    ThreeTriangleBootstrap(ThreeTriangleModel model, int horizon) {
        this.model = model;
        this.variances = model.sizeVariances();
        this.reported = model.margins.reported;
        this.horizon = horizon;
    }

    @Override
    public Outcome draw(RandomGenerator random, boolean estimationError) {
        Draws draws = new Draws(random);
        if (!estimationError) {
            return outcome(draws, model.margins.reports);
        }
        ThreeTriangleModel refitted = refit(draws);
        // The reports vary about the refitted volumes, which the refitted ν is relative to.
        Margins reports = Margins.ofCounts(draws.counts(reported, refitted.margins.reports), "reported counts");
        return new ThreeTriangleBootstrap(refitted, horizon).outcome(draws, reports);
    }

    /** Steps 2 and 3: new payments on the claims that were reported, and the parameters that they give. */
    private ThreeTriangleModel refit(Draws draws) {
        int developments = reported.developments();
        double[] counts = new double[reported.origins() * developments];
        double[] amounts = new double[counts.length];
        for (int origin = 0; origin < reported.origins(); origin++) {
            for (int report = 0; report < reported.age(origin); report++) {
                double claims = reported.incremental(origin, report);
                for (int delay = 0; report + delay < reported.age(origin); delay++) {
                    int count = draws.poisson(claims * model.delays.frequencies[delay]);
                    int cell = origin * developments + report + delay;
                    counts[cell] += count;
                    amounts[cell] += amount(draws, origin, model.sizeClass(report, delay), count);
                }
            }
        }
        ThreeMargins margins = new ThreeMargins(
                reported, reported.withIncrements(counts), reported.withIncrements(amounts), model.margins.selections);
        return new ThreeTriangleModel(margins, model.choices);
    }

    /** Step 4, with Poisson reports about {@code reports} for the IBNR. */
    private Outcome outcome(Draws draws, Margins reports) {
        double[] rbns = new double[reported.origins()];
        double[] ibnr = new double[rbns.length];
        Arrays.setAll(
                rbns,
                origin -> futureAmount(
                        draws,
                        origin,
                        report -> report < reported.age(origin) ? reported.incremental(origin, report) : 0));
        Arrays.setAll(
                ibnr,
                origin -> futureAmount(
                        draws,
                        origin,
                        report -> report < reported.age(origin) ? 0 : draws.poisson(reports.mean(origin, report))));
        long withoutVariance = IntStream.range(0, variances.length)
                .filter(size -> model.meanSizes[size] != 0 && variances[size] < 0)
                .count();
        return new Outcome(rbns, ibnr, (int) withoutVariance);
    }

    /** Payments of one size class are alike, so one Poisson number and one gamma sum stand for them all. */
    private double futureAmount(Draws draws, int origin, IntToDoubleFunction claimsByReport) {
        double[] expected = new double[variances.length];
        for (int report = 0; report < expected.length; report++) {
            double claims = claimsByReport.applyAsDouble(report);
            int end = Math.min(model.delays.kept, horizon - report);
            for (int delay = Math.max(0, reported.age(origin) - report); delay < end; delay++) {
                expected[model.sizeClass(report, delay)] += claims * model.delays.frequencies[delay];
            }
        }
        double sum = 0;
        for (int size = 0; size < expected.length; size++) {
            sum += amount(draws, origin, size, draws.poisson(expected[size]));
        }
        return sum;
    }

    private double amount(Draws draws, int origin, int size, int count) {
        return model.margins.inflation[origin] * draws.payments(count, model.meanSizes[size], variances[size]);
    }
}
