package org.runoff.methods.internal.mack;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.descriptive.rank.Median;
import org.runoff.core.method.Exhibit;
import org.runoff.methods.internal.Phrases;
import org.runoff.methods.internal.factors.LinkRatio;
import org.runoff.methods.internal.factors.LinkRatios;

/** The test of Mack (1994), Appendix H: do the large link ratios, or the small ones, gather on some diagonals? */
record CalendarEffect(Statistic statistic) {
    private static final double LEVEL = 0.95;

    /** The test, if any diagonal has two ratios that differ from their steps' medians. */
    static Optional<CalendarEffect> of(LinkRatios ratios, int developmentsPerOrigin) {
        int diagonals = ratios.triangle().origins() * developmentsPerOrigin + ratios.steps();
        int[] small = new int[diagonals];
        int[] large = new int[diagonals];
        for (int step = 0; step < ratios.steps(); step++) {
            List<LinkRatio> column = ratios.positiveAt(step);
            double median = new Median()
                    .evaluate(column.stream().mapToDouble(LinkRatio::value).toArray());
            for (LinkRatio ratio : column) {
                int diagonal = ratio.origin() * developmentsPerOrigin + step;
                small[diagonal] += ratio.value() < median ? 1 : 0;
                large[diagonal] += ratio.value() > median ? 1 : 0;
            }
        }
        return IntStream.range(0, diagonals)
                .filter(diagonal -> small[diagonal] + large[diagonal] > 1)
                .mapToObj(diagonal -> fewerOf(small[diagonal], large[diagonal]))
                .reduce((one, other) -> new Statistic(
                        one.value() + other.value(), one.mean() + other.mean(), one.variance() + other.variance()))
                .map(CalendarEffect::new);
    }

    private static Statistic fewerOf(int small, int large) {
        int count = small + large;
        double middle = new BinomialDistribution(count - 1, 0.5).probability((count - 1) / 2);
        double mean = count * (1 - middle) / 2;
        double variance = count * (count - 1) * (1 - 2 * middle) / 4 + mean - mean * mean;
        return new Statistic(Math.min(small, large), mean, variance);
    }

    Stream<String> warning() {
        return Phrases.when(
                statistic.isOutside(LEVEL),
                "Mack's test finds calendar effects, which chain ladder does not allow for. Look at the residuals by"
                        + " calendar period, and adjust for inflation or average fewer diagonals.");
    }

    Exhibit exhibit() {
        return statistic.exhibit(
                "Test for calendar effects",
                LEVEL,
                statistic.isOutside(LEVEL)
                        ? "Large and small link ratios do not fall on the diagonals as chance would have it."
                        : "Large and small link ratios mix on the diagonals: no calendar effect is seen.");
    }
}
