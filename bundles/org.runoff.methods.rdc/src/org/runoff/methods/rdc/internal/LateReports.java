package org.runoff.methods.rdc.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.runoff.core.method.Triangle;

/** The claims still to be reported, by chain ladder on the reported counts: (A.31). */
final class LateReports {
    private final double[][] expected;

    LateReports(Triangle reported) {
        expected = new double[reported.developments()][reported.origins()];
        double[] cumulative = new double[reported.origins()];
        Arrays.setAll(cumulative, reported::latest);
        for (int delay = 1; delay < reported.developments(); delay++) {
            double growth = growth(reported, delay);
            for (int origin = 0; origin < reported.origins(); origin++) {
                if (delay >= reported.age(origin)) {
                    expected[delay][origin] = cumulative[origin] * growth;
                    cumulative[origin] += expected[delay][origin];
                }
            }
        }
    }

    private static double growth(Triangle reported, int delay) {
        double added = 0;
        double before = 0;
        for (int origin = 0; origin < reported.origins(); origin++) {
            if (delay < reported.age(origin)) {
                added += reported.incremental(origin, delay);
                before += reported.cumulative(origin, delay - 1);
            }
        }
        return before == 0 ? 0 : added / before;
    }

    double claims(int origin, int delay) {
        return expected[delay][origin];
    }

    /** The reporting delays with which any claim is expected. */
    int[] delays() {
        return IntStream.range(0, expected.length)
                .filter(delay -> DoubleStream.of(expected[delay]).anyMatch(claims -> claims > 0))
                .toArray();
    }
}
