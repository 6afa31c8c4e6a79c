package org.runoff.bootstrap.internal;

import java.util.stream.IntStream;
import org.runoff.core.method.Triangle;

/** Means for the past of a method that states none: those of the over-dispersed Poisson model, a row times a column. */
final class MultiplicativeMeans {

    private MultiplicativeMeans() {}

    static Triangle of(Triangle paid) {
        double[] shrinkage = IntStream.range(0, paid.developments() - 1)
                .mapToDouble(development -> shareOfNext(paid, development))
                .toArray();
        double[][] rows = new double[paid.origins()][];
        for (int origin = 0; origin < rows.length; origin++) {
            rows[origin] = new double[paid.age(origin)];
            double amount = paid.latest(origin);
            for (int development = paid.age(origin) - 1; development >= 0; development--) {
                rows[origin][development] = amount;
                amount *= development > 0 ? shrinkage[development - 1] : 0;
            }
        }
        return Triangle.ofCumulative(rows);
    }

    private static double shareOfNext(Triangle paid, int development) {
        double before = 0;
        double after = 0;
        for (int origin = 0; origin < paid.origins(); origin++) {
            if (paid.isKnown(origin, development) && paid.isKnown(origin, development + 1)) {
                before += paid.cumulative(origin, development);
                after += paid.cumulative(origin, development + 1);
            }
        }
        return after == 0 ? 1 : before / after;
    }
}
