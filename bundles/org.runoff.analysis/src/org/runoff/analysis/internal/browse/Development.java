package org.runoff.analysis.internal.browse;

import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.Triangle;

/**
 * A triangle's link ratios, and its volume-weighted development factors under the user's selections. The ratio and the
 * factor of a development period lead from it to the next. NaN stands for a figure that is undefined.
 */
public record Development(Triangle triangle, FactorSelections selections) {
    /** The number of development factors. */
    public int steps() {
        return triangle.developments() - 1;
    }

    /** Whether both ends of a ratio are known. One that starts from zero has no value, yet it counts in the average. */
    public boolean hasRatio(int origin, int development) {
        return triangle.isKnown(origin, development) && triangle.isKnown(origin, development + 1);
    }

    public double ratio(int origin, int development) {
        return quotient(triangle.cumulative(origin, development + 1), triangle.cumulative(origin, development));
    }

    /** The volume-weighted average of all ratios. */
    public double averageOfAll(int development) {
        return new Development(triangle, FactorSelections.NONE).average(development);
    }

    /** The volume-weighted average of the ratios that are not excluded, and 1 where nothing develops. */
    public double average(int development) {
        double from = 0;
        double to = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (hasRatio(origin, development) && !selections.isExcluded(origin, development)) {
                from += triangle.cumulative(origin, development);
                to += triangle.cumulative(origin, development + 1);
            }
        }
        return from == 0 && to == 0 ? 1 : quotient(to, from);
    }

    public boolean isTyped(int development) {
        return selections.typedFactors().containsKey(development);
    }

    /** The typed factor where there is one, and else the average. */
    public double selected(int development) {
        return selections.typedFactors().getOrDefault(development, average(development));
    }

    /** For each development period, the product of the selected factors from there to the end of the triangle. */
    public double[] toLastPeriod() {
        double[] products = new double[steps()];
        double product = 1;
        for (int development = steps() - 1; development >= 0; development--) {
            product *= selected(development);
            products[development] = product;
        }
        return products;
    }

    private static double quotient(double to, double from) {
        return from == 0 ? Double.NaN : to / from;
    }
}
