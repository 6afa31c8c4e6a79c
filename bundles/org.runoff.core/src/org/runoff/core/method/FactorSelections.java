package org.runoff.core.method;

import java.util.Map;
import java.util.Set;

/**
 * The actuary's choices about development factors. The factor of development period {@code d} leads from the
 * cumulative value of {@code d} to that of {@code d + 1}.
 *
 * @param excludedRatios the link ratios to leave out of the averages
 * @param typedFactors the factors to use in place of the estimated ones, by development period
 */
public record FactorSelections(Set<Ratio> excludedRatios, Map<Integer, Double> typedFactors) {

    /** No ratio excluded, and no factor typed. */
    public static final FactorSelections NONE = new FactorSelections(Set.of(), Map.of());

    /**
     * One link ratio.
     *
     * @param origin its claim period
     * @param development the development period that it starts from
     */
    public record Ratio(int origin, int development) {}

    /** Copies the choices. */
    public FactorSelections {
        excludedRatios = Set.copyOf(excludedRatios);
        typedFactors = Map.copyOf(typedFactors);
    }

    /** Whether the origin's ratio from this development period to the next is left out. */
    public boolean isExcluded(int origin, int development) {
        return !excludedRatios.isEmpty() && excludedRatios.contains(new Ratio(origin, development));
    }
}
