package org.runoff.methods.internal.factors;

import java.util.Optional;
import org.runoff.core.method.Arguments;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;

/**
 * The selected age-to-age factors, as in section 2 of Björkwall, Hössjer and Ohlsson (2009). The ratios that count are
 * averaged, typed factors replace averages, and an exponential curve through the result smooths the factors that are
 * not typed and gives the tail.
 */
public final class DevelopmentFactors {
    private final LinkRatios ratios;
    private final double[] factors;
    private final Optional<ExponentialCurve> curve;

    public DevelopmentFactors(LinkRatios ratios) {
        this.ratios = ratios;
        FactorRules rules = ratios.rules();
        factors = new double[ratios.steps() + rules.tailPeriods()];
        for (int step = 0; step < ratios.steps(); step++) {
            factors[step] = ratios.average(step);
        }
        applyTypedFactors();
        curve = rules.fitsTail() || rules.smoothFrom() < ratios.steps() ? Optional.of(fitCurve()) : Optional.empty();
        if (curve.isPresent() || rules.tailPeriods() > 0) {
            smoothAndExtend();
            applyTypedFactors();
        }
    }

    /** The factors of the paid triangle under a method's declared parameters. */
    public static DevelopmentFactors of(KnownData data, Arguments arguments) {
        return new DevelopmentFactors(new LinkRatios(data.paid(), data.selections(), FactorRules.of(data, arguments)));
    }

    private void applyTypedFactors() {
        ratios.selections().typedFactors().forEach((step, factor) -> {
            if (step >= 0 && step < factors.length) {
                factors[step] = factor;
            }
        });
    }

    private ExponentialCurve fitCurve() {
        int first = ratios.rules().fitFrom();
        ExponentialCurve fitted = ExponentialCurve.fit(first, ratios.steps(), step -> factors[step] - 1)
                .orElseThrow(() -> new ReservingException("The exponential curve needs two factors above 1 from"
                        + " development period " + (first + 1) + " on. Lower fit-from, or do without smoothing and"
                        + " type a tail-factor."));
        if (ratios.rules().fitsTail() && !fitted.decays()) {
            throw new ReservingException("The factors from development period " + (first + 1) + " on do not decay, so"
                    + " a fitted tail would grow without end. Change fit-from, or type a tail-factor.");
        }
        return fitted;
    }

    private void smoothAndExtend() {
        FactorRules rules = ratios.rules();
        for (int step = Math.min(rules.smoothFrom(), ratios.steps()); step < factors.length; step++) {
            factors[step] = step >= ratios.steps() && rules.tailFactor().isPresent()
                    ? Math.pow(rules.tailFactor().getAsDouble(), 1.0 / rules.tailPeriods())
                    : 1 + curve.orElseThrow().at(step);
        }
    }

    public LinkRatios ratios() {
        return ratios;
    }

    Optional<ExponentialCurve> curve() {
        return curve;
    }

    /** The number of steps, with those of the tail. */
    public int steps() {
        return factors.length;
    }

    /** The step's factor. It is infinite where all ratios start from zero and some end in an amount. */
    public double at(int step) {
        return factors[step];
    }

    public boolean isTyped(int step) {
        return ratios.selections().typedFactors().containsKey(step);
    }

    /** Whether the step's factor is the average of its ratios, and neither typed nor from the curve. */
    public boolean isAveraged(int step) {
        return step < Math.min(ratios.rules().smoothFrom(), ratios.steps()) && !isTyped(step);
    }

    /** The product of the factors from a development period on. */
    public double toUltimate(int development) {
        double product = 1;
        for (int step = development; step < factors.length; step++) {
            product *= factors[step];
        }
        return product;
    }

    /** The share of the ultimate that is reached at the end of each development period. */
    public double[] pattern() {
        double[] reached = new double[factors.length + 1];
        reached[factors.length] = 1;
        for (int step = factors.length - 1; step >= 0; step--) {
            reached[step] = before(step, reached[step + 1]);
        }
        return reached;
    }

    /** Carries each claim period's latest amount forward. */
    public FuturePayments project() {
        Triangle triangle = ratios.triangle();
        FuturePayments future = new FuturePayments(triangle, factors.length + 1);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double amount = triangle.latest(origin);
            for (int step = triangle.age(origin) - 1; step < factors.length && amount != 0; step++) {
                double next = amount * finite(step);
                future.add(origin, step + 1, next - amount);
                amount = next;
            }
        }
        return future;
    }

    /** Carries each claim period's latest amount back: the recursion of England and Verrall (1999). */
    public Triangle fitted() {
        Triangle triangle = ratios.triangle();
        double[][] rows = new double[triangle.origins()][];
        for (int origin = 0; origin < rows.length; origin++) {
            double[] row = new double[triangle.age(origin)];
            row[row.length - 1] = triangle.latest(origin);
            for (int step = row.length - 2; step >= 0; step--) {
                row[step] = before(step, row[step + 1]);
            }
            rows[origin] = row;
        }
        return Triangle.ofCumulative(rows);
    }

    private double finite(int step) {
        if (Double.isInfinite(factors[step])) {
            throw new ReservingException("There is no factor from development period " + (step + 1) + ": the older"
                    + " claim periods go from zero to an amount there. Type a factor, or use Bornhuetter-Ferguson.");
        }
        return factors[step];
    }

    private double before(int step, double after) {
        if (after != 0 && factors[step] == 0) {
            throw new ReservingException("The factor from development period " + (step + 1) + " is zero, so there is"
                    + " no pattern before it. Exclude its ratios, or type a factor.");
        }
        return after == 0 ? 0 : after / factors[step];
    }
}
