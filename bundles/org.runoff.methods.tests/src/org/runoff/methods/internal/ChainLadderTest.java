package org.runoff.methods.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.runoff.methods.internal.Fixtures.assertRefuses;
import static org.runoff.methods.internal.Fixtures.assertWarns;
import static org.runoff.methods.internal.Fixtures.column;
import static org.runoff.methods.internal.Fixtures.cumulative;
import static org.runoff.methods.internal.Fixtures.estimate;
import static org.runoff.methods.internal.Fixtures.reserves;
import static org.runoff.methods.internal.Fixtures.rows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Triangle;

class ChainLadderTest {
    private static final double EXACT = 1e-9;
    /** One origin whose factors less 1 are 1, 1/2 and 1/4, and a new one. */
    private static final Observations HALVING = cumulative("64 128 192 240; 100");

    private static double[] factors(String spec, KnownData data) {
        return column(estimate(spec, data), "Development factors", "Selected");
    }

    private static Observations typed(Observations data, int step, double factor) {
        return data.withSelections(new FactorSelections(Set.of(), Map.of(step, factor)));
    }

    @Test
    void developsTheLatestAmounts() {
        Estimate estimate = estimate("chain-ladder", Fixtures.SMALL);
        assertArrayEquals(new double[] {0, 16.5, 23.64, 221.07}, reserves(estimate.future()), EXACT);
        assertEquals(310 * 0.14, estimate.future().amount(3, 2), EXACT);
        assertEquals(List.of(), estimate.warnings());
    }

    @Test
    void fitsThePastSoThatRowsAndColumnsKeepTheirSums() {
        Triangle fitted = estimate("chain-ladder", Fixtures.SMALL).fitted().orElseThrow();
        assertEquals(330, fitted.latest(1), EXACT);
        assertEquals(
                450,
                IntStream.range(0, 4)
                        .mapToDouble(origin -> fitted.incremental(origin, 0))
                        .sum(),
                EXACT);
        assertEquals(70, fitted.incremental(0, 2) + fitted.incremental(1, 2), EXACT);
    }

    @Test
    void averagesSimplyOrOverTheLatestDiagonals() {
        assertArrayEquals(new double[] {2, 1.15, 1.05}, factors("chain-ladder:average=simple", Fixtures.SMALL), EXACT);
        assertArrayEquals(new double[] {2.1, 1.14, 1.05}, factors("chain-ladder:diagonals=2", Fixtures.SMALL), EXACT);
        assertArrayEquals(new double[] {1.5, 1.1, 1.05}, factors("chain-ladder:diagonals=1", Fixtures.SMALL), EXACT);
    }

    @Test
    void anExcludedRatioIsNotReplacedByAnOlderOne() {
        KnownData data =
                Fixtures.SMALL.withSelections(new FactorSelections(Set.of(new FactorSelections.Ratio(2, 0)), Map.of()));
        assertEquals(500.0 / 220, factors("chain-ladder", data)[0], EXACT);
        assertEquals(2.5, factors("chain-ladder:diagonals=2", data)[0], EXACT);
        assertWarns(estimate("chain-ladder:diagonals=1", data), "development period 1, so the factor is taken as 1");
    }

    @Test
    void extendsTheCurveIntoTheTail() {
        double[] expected = {2, 1.5, 1.25, 1.125, 1.0625};
        assertArrayEquals(expected, factors("chain-ladder:tail=2", HALVING), EXACT);
        assertArrayEquals(expected, factors("chain-ladder", HALVING.withTail(2)), EXACT);
        assertEquals(30, estimate("chain-ladder:tail=2", HALVING).future().amount(0, 4), EXACT);
    }

    @Test
    void smoothsByRegressionOnTheLogarithms() {
        // The logarithms to base 2 are 0, -2 and -1, whose line has the values -1/2, -1 and -3/2.
        KnownData data = cumulative("64 128 160 240; 100");
        assertArrayEquals(
                new double[] {2, 1.5, 1 + Math.pow(2, -1.5)},
                factors("chain-ladder:smooth-from=2,fit-from=1", data),
                EXACT);
    }

    @Test
    void aTypedFactorShapesTheCurveAndIsNotSmoothed() {
        KnownData outlier = typed(cumulative("64 128 1280 1600; 100"), 1, 1.5);
        assertArrayEquals(new double[] {2, 1.5, 1.25, 1.125}, factors("chain-ladder:tail=1", outlier), EXACT);
        assertEquals(3, factors("chain-ladder:smooth-from=1", typed(HALVING, 1, 3))[1]);
        assertEquals(1.01, factors("chain-ladder:tail=1", typed(HALVING, 3, 1.01))[3]);
        assertWarns(estimate("chain-ladder", typed(HALVING, 3, 1.01)), "is not used");
    }

    @Test
    void spreadsATypedTailFactorOverTheTail() {
        assertArrayEquals(
                new double[] {2, 1.5, 1.25, 1.1, 1.1}, factors("chain-ladder:tail=2,tail-factor=1.21", HALVING), EXACT);
        assertEquals(12, reserves("chain-ladder:tail-factor=1.05", HALVING)[0], EXACT);
    }

    @Test
    void refusesATailThatItCannotFit() {
        assertRefuses("chain-ladder:tail=3", cumulative("100 110 132 198; 100"), "do not decay");
        assertRefuses("chain-ladder:tail=3", cumulative("1 2 4 8; 100"), "do not decay");
        assertRefuses("chain-ladder:tail=3", cumulative("100 110 110 110; 100"), "two factors above 1");
        assertWarns(estimate("chain-ladder:tail=1", cumulative("4 8 12 12; 1")), "leaves out development period 3");
    }

    @Test
    void aZeroFollowedByAnAmountCountsInTheFactor() {
        KnownData data = cumulative("0 10; 5 10; 2");
        assertArrayEquals(new double[] {4}, factors("chain-ladder", data));
        assertArrayEquals(new double[] {2}, factors("chain-ladder:average=simple", data));
        assertWarns(estimate("chain-ladder:average=simple", data), "start from zero");
    }

    @Test
    void refusesOnlyAMissingFactorThatItNeeds() {
        assertRefuses("chain-ladder", cumulative("0 10; 5"), "no factor from development period 1");
        assertEquals(10, reserves("chain-ladder", typed(cumulative("0 10; 5"), 0, 3))[1], EXACT);
        Estimate unneeded = estimate("chain-ladder", cumulative("0 10 12; 0 20; 0"));
        assertArrayEquals(new double[] {0, 4, 0}, reserves(unneeded.future()), EXACT);
        assertWarns(unneeded, "zero for claim period 3");
    }

    @Test
    void amountsThatCancelButForRoundingGiveNoHugeFactor() {
        KnownData data = Observations.of(Triangle.ofIncremental(rows("0.1 0.2 -0.3 5; 1 1 1")));
        assertRefuses("chain-ladder", data, "no factor from development period 3");
    }

    @ParameterizedTest
    @CsvSource({
        "flat late development, 10 20 20 20; 10 20 20; 10 20; 10, 0 0 0 10",
        "negative increments, 10 20 15; 20 40; 10, 0 -10 5",
        "unknown upper left, NaN NaN 30 33; NaN 20 30; 10 20; 5, 0 3 13 11.5",
        "more origins, 10 20; 10 30; 20 30; 7, 0 0 0 7",
        "fewer origins, 10 20 30 60; 5 10 15, 0 15",
        "two origins of one age, 10 20 30; 4 8; 6 12; 1, 0 4 6 2",
        "quarterly development, 1 2 3 4 5 6; 2 4, 0 8"
    })
    void developsAwkwardShapes(String shape, String triangle, String expected) {
        assertArrayEquals(rows(expected)[0], reserves("chain-ladder", cumulative(triangle)), EXACT, shape);
    }
}
