package org.runoff.analysis.internal.browse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.Triangle;

class DevelopmentTest {
    @Test
    void aRatioFromZeroHasNoValueButCountsInTheAverage() {
        Development development = new Development(
                Triangle.ofCumulative(new double[] {0, 10}, new double[] {5, 10}), FactorSelections.NONE);

        assertTrue(development.hasRatio(0, 0));
        assertEquals(Double.NaN, development.ratio(0, 0));
        assertEquals(4, development.average(0));
    }

    @Test
    void selectionsChangeTheFactorsButNotTheAverageOfAll() {
        Triangle triangle = Triangle.ofCumulative(new double[] {10, 40, 44}, new double[] {10, 20}, new double[] {10});
        Development development = new Development(
                triangle, new FactorSelections(Set.of(new FactorSelections.Ratio(0, 0)), Map.of(1, 1.5)));

        assertEquals(3, development.averageOfAll(0));
        assertEquals(1.1, development.average(1));
        assertArrayEquals(new double[] {2 * 1.5, 1.5}, development.toLastPeriod());
    }
}
