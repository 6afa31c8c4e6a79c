package org.runoff.methods.internal.mack;

import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.runoff.core.method.Exhibit;
import org.runoff.methods.internal.Phrases;
import org.runoff.methods.internal.Table;

/** A test statistic that is about normal, with this mean and variance, where the tested assumption holds. */
record Statistic(double value, double mean, double variance) {

    /** Whether it lies outside the central range that has this probability. */
    boolean isOutside(double probability) {
        return Math.abs(value - mean) > halfRange(probability);
    }

    private double halfRange(double probability) {
        return new NormalDistribution().inverseCumulativeProbability((1 + probability) / 2) * Math.sqrt(variance);
    }

    Exhibit exhibit(String title, double probability, String verdict) {
        String range = Phrases.format(" of the %.0f%% range", 100 * probability);
        return Table.named(
                        List.of("Statistic", "Expected value", "Variance", "Lower end" + range, "Upper end" + range),
                        value,
                        mean,
                        variance,
                        mean - halfRange(probability),
                        mean + halfRange(probability))
                .as(Exhibit.Style.TABLE, title, verdict);
    }
}
