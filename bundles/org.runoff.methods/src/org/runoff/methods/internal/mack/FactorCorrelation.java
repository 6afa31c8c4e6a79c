package org.runoff.methods.internal.mack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.runoff.core.method.Exhibit;
import org.runoff.methods.internal.Phrases;
import org.runoff.methods.internal.factors.LinkRatio;
import org.runoff.methods.internal.factors.LinkRatios;

/** The test of Mack (1994), Appendix G: does a large link ratio tend to be followed by a large one, or a small one? */
record FactorCorrelation(Statistic statistic) {
    /** Mack's own range. Half of all sound triangles fall outside it, so a warning takes more. */
    private static final double LEVEL = 0.5;

    private static final double WARNING_LEVEL = 0.95;

    /** The test, if the ratios of any two neighbouring steps can be ranked. */
    static Optional<FactorCorrelation> of(LinkRatios ratios) {
        double weighted = 0;
        double weights = 0;
        for (int step = 1; step < ratios.steps(); step++) {
            double[] earlier = paired(ratios.positiveAt(step - 1), ratios.positiveAt(step));
            double[] later = paired(ratios.positiveAt(step), ratios.positiveAt(step - 1));
            if (varies(earlier) && varies(later)) {
                weighted += (earlier.length - 1) * new SpearmansCorrelation().correlation(earlier, later);
                weights += earlier.length - 1;
            }
        }
        return weights == 0
                ? Optional.empty()
                : Optional.of(new FactorCorrelation(new Statistic(weighted / weights, 0, 1 / weights)));
    }

    private static double[] paired(List<LinkRatio> ratios, List<LinkRatio> neighbours) {
        Set<Integer> origins = neighbours.stream().map(LinkRatio::origin).collect(Collectors.toSet());
        return ratios.stream()
                .filter(ratio -> origins.contains(ratio.origin()))
                .mapToDouble(LinkRatio::value)
                .toArray();
    }

    private static boolean varies(double[] values) {
        return Arrays.stream(values).anyMatch(value -> value != values[0]);
    }

    Stream<String> warning() {
        return Phrases.when(
                statistic.isOutside(WARNING_LEVEL),
                "Mack's test finds that successive link ratios are correlated, even at the 95% level. Chain ladder"
                        + " and its error assume that they are not, so compare with another method.");
    }

    Exhibit exhibit() {
        return statistic.exhibit(
                "Test for correlated factors",
                LEVEL,
                statistic.isOutside(LEVEL)
                        ? "The rank correlation of successive link ratios lies outside Mack's range. The range is"
                                + " narrow on purpose: half of all uncorrelated triangles fall outside it."
                        : "The rank correlation of successive link ratios lies inside Mack's range: none is seen.");
    }
}
