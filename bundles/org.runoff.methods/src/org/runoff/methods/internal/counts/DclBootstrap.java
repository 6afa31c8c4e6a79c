package org.runoff.methods.internal.counts;

import java.util.random.RandomGenerator;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.ModelBootstrap;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;

/**
 * The parametric bootstrap of double chain ladder: Poisson reports, a multinomial payment delay and gamma claims, after
 * Martínez-Miranda, Nielsen, Nielsen and Verrall (2011).
 */
final class DclBootstrap implements ModelBootstrap {
    private final DclModel model;
    private final FactorSelections selections;
    private final int horizon;
    private final double relativeVariance;

    /** Creates the bootstrap of a model whose delays are probabilities. */
    DclBootstrap(DclModel model, FactorSelections selections, int horizon) {
        this.model = model;
        this.selections = selections;
        this.horizon = horizon;
        this.relativeVariance = model.relativeVariance();
        if (!(relativeVariance > 0)) {
            throw new ReservingException("The amounts vary too little, or the cells are too few, to give the variance"
                    + " of a claim that its bootstrap needs. Use the residual or the parametric scheme.");
        }
    }

    @Override
    public Outcome draw(RandomGenerator random, boolean estimationError) {
        Draws draws = new Draws(random);
        if (!estimationError) {
            return outcome(draws, model, model.counts(), relativeVariance, 0);
        }
        DclModel refitted = DclModel.of(model.reported(), resampleAmounts(draws), selections)
                .adjusted();
        Margins counts = Margins.ofCounts(draws.counts(model.reported(), model.counts()), "reported counts");
        double variance = refitted.relativeVariance();
        return variance > 0
                ? outcome(draws, refitted, counts, variance, 0)
                : outcome(draws, refitted, counts, relativeVariance, 1);
    }

    private Triangle resampleAmounts(Draws draws) {
        double[][] rows = new double[model.paid().origins()][];
        for (int origin = 0; origin < rows.length; origin++) {
            long[] settled = pastSettlements(draws, origin);
            double mean = model.severities()[origin];
            rows[origin] = Series.of(
                    settled.length, cell -> draws.payments(settled[cell], mean, relativeVariance * mean * mean));
        }
        return Triangle.ofIncremental(rows);
    }

    private long[] pastSettlements(Draws draws, int origin) {
        long[] settled = new long[model.paid().age(origin)];
        for (int report = 0; report < settled.length; report++) {
            long open = reported(origin, report);
            double unpaidShare = 1;
            for (int delay = 0; report + delay < settled.length && open > 0 && unpaidShare > 0; delay++) {
                long paid = draws.binomial(open, model.delays()[delay] / unpaidShare);
                settled[report + delay] += paid;
                open -= paid;
                unpaidShare -= model.delays()[delay];
            }
        }
        return settled;
    }

    private Outcome outcome(Draws draws, DclModel payments, Margins counts, double variance, int adjustments) {
        double[] rbns = new double[model.paid().origins()];
        double[] ibnr = new double[rbns.length];
        for (int origin = 0; origin < rbns.length; origin++) {
            int age = model.paid().age(origin);
            long reportedClaims = 0;
            double unreportedMean = 0;
            for (int report = 0; report < payments.delays().length; report++) {
                double share = futureShare(payments.delays(), age - report, horizon - report);
                if (report < age) {
                    reportedClaims += draws.binomial(reported(origin, report), share);
                } else {
                    unreportedMean += counts.mean(origin, report) * share;
                }
            }
            double mean = payments.severities()[origin];
            rbns[origin] = draws.payments(reportedClaims, mean, variance * mean * mean);
            ibnr[origin] = draws.payments(draws.poisson(unreportedMean), mean, variance * mean * mean);
        }
        return new Outcome(rbns, ibnr, adjustments);
    }

    private long reported(int origin, int report) {
        return Math.round(model.reported().incremental(origin, report));
    }

    private static double futureShare(double[] delays, int first, int end) {
        double share = 0;
        for (int delay = Math.max(0, first); delay < Math.min(end, delays.length); delay++) {
            share += delays[delay];
        }
        return share;
    }
}
