package org.runoff.methods.internal.counts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.runoff.methods.internal.Fixtures.assertRefuses;
import static org.runoff.methods.internal.Fixtures.assertWarns;
import static org.runoff.methods.internal.Fixtures.column;
import static org.runoff.methods.internal.Fixtures.estimate;
import static org.runoff.methods.internal.Fixtures.reserves;
import static org.runoff.methods.internal.Fixtures.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.Triangle;
import org.runoff.methods.internal.Fixtures;
import org.runoff.tests.support.SharedTriangles;

class CountModelsTest {
    private static final double EXACT = 1e-8;

    /**
     * Exactly the model's means: volumes 1, 2 and 3; 100, 20 and 0 reports; 1, 0.5 and 0.25 payments a claim, of 10, 20
     * and 40; prices that double in the last period.
     */
    private static final Observations MEANS = data(
            rows("100 20 0; 200 40; 300"), rows("100 70 35; 200 140; 300"), rows("1000 1200 1200; 2000 2400; 6000"));

    private static Observations data(double[][] reported, double[][] payments, double[][] paid) {
        return Observations.of(Triangle.ofIncremental(paid))
                .with(Measure.REPORTED_COUNTS, Triangle.ofIncremental(reported))
                .with(Measure.PAYMENT_COUNTS, Triangle.ofIncremental(payments));
    }

    private static Observations published() {
        return data(
                SharedTriangles.rows("three-reported.csv"),
                SharedTriangles.rows("three-payments.csv"),
                SharedTriangles.rows("three-paid.csv"));
    }

    private static void assertSplit(double rbns, double ibnr, Estimate estimate, double tolerance) {
        double unreported = estimate.ibnr().orElseThrow().totalReserve();
        assertEquals(rbns, estimate.future().totalReserve() - unreported, tolerance);
        assertEquals(ibnr, unreported, tolerance);
    }

    /** From R DCL 0.1.2. */
    @Test
    void doubleChainLadderReproducesItsPeer() {
        assertSplit(11_750_909.45, 1_601_011.65, estimate("dcl:counts=fitted,tail=false", published()), 0.005);
        assertSplit(11_675_012.78, 1_602_866.68, estimate("dcl", published()), 0.005);
    }

    @Test
    void adjustedDelaysEndAtTheFirstNegativeOne() {
        // With no late reports, the delays are the amounts' own pattern: 0.5, 0.75 and -0.25.
        KnownData data = data(rows("10 0 0; 10 0; 10"), rows("1 1 1; 1 1; 1"), rows("50 75 -25; 50 75; 50"));
        assertArrayEquals(new double[] {0, -25, 50}, reserves("dcl", data), EXACT);
        assertArrayEquals(new double[] {0, 0, 50}, reserves("dcl:delays=adjusted", data), EXACT);
        assertWarns(estimate("dcl", data), "negative for payment delay 2");
    }

    @Test
    void doubleChainLadderWithFittedCountsIsTheSelectedChainLadder() {
        KnownData data = Fixtures.SMALL
                .with(Measure.REPORTED_COUNTS, Triangle.ofIncremental(rows("50 9 2 1; 61 7 3; 40 8; 70")))
                .withSelections(new FactorSelections(Set.of(), Map.of(1, 1.2)));
        assertArrayEquals(new double[] {0, 16.5, 31.2, 240.6}, reserves("dcl:counts=fitted,tail=false", data), EXACT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"three-triangle", "dcl"})
    void recoversTheReservesOfExactMeans(String spec) {
        Estimate estimate = estimate(spec, MEANS);
        assertArrayEquals(new double[] {200, 2000 + 800, 12_000 + 3600}, reserves(estimate.future()), EXACT);
        assertArrayEquals(new double[] {0, 0, 3600}, reserves(estimate.ibnr().orElseThrow()), EXACT);
        assertEquals(200, estimate.future().amount(0, 3), EXACT);
    }

    @Test
    void recoversTheParametersOfExactMeans() {
        Estimate estimate = estimate("three-triangle", MEANS);
        assertArrayEquals(new double[] {1, 1, 2}, column(estimate, "Early warning: inflation", "Inflation, ν"), EXACT);
        assertArrayEquals(
                new double[] {1, 0.5, 0.25}, column(estimate, "Early warning: payments a claim", "Used π"), EXACT);
        assertArrayEquals(new double[] {10, 20, 40}, column(estimate, "Parameters by delay", "µ"), EXACT);
        assertEquals(List.of(), estimate.warnings());
    }

    @Test
    void recoversSizesThatDependOnTheReportingDelay() {
        // A payment is 10 on a claim reported at once, and 50 on one reported a period late.
        KnownData data = MEANS.withPaid(Triangle.ofIncremental(rows("1000 1500 750; 2000 3000; 3000")));
        Estimate estimate = estimate("three-triangle:size-by=reporting-delay", data);
        assertArrayEquals(new double[] {10, 50, Double.NaN}, column(estimate, "Parameters by delay", "µ"), EXACT);
        assertSplit(250 + (500 + 1500) + 2250, 60 * 1.75 * 50, estimate, EXACT);
    }

    /** Martínez-Miranda, Nielsen and Wüthrich (2012), Tables 1 and 2. The split is that of an independent program. */
    @Test
    void theThreeTriangleModelReproducesThePaper() {
        Estimate estimate = estimate("three-triangle", published());
        assertEquals(13_878_930, estimate.future().totalReserve(), 1);
        assertSplit(12_279_427, 1_599_504, estimate, 0.5);
        assertArrayEquals(
                new double[] {818, 1_561, 2_534, 7_712, 21_993, 18_435},
                Arrays.copyOf(column(estimate, "Parameters by delay", "µ"), 6),
                0.5);
        assertArrayEquals(
                new double[] {2_862, 8_511, 11_651, 26_688, 93_291, 28_083},
                Arrays.copyOf(column(estimate, "Parameters by delay", "s"), 6),
                0.5);
        assertWarns(estimate, "ends before delay 12");
        assertWarns(estimate, "delay 1 is corrected");
        assertWarns(estimate, "delay 2 is corrected");
    }

    /** The paper gives no figure under (11), so these come from a separate calculation with NumPy. */
    @Test
    void sizesByReportingDelayGiveALowerReserve() {
        Estimate estimate = estimate("three-triangle:size-by=reporting-delay", published());
        assertSplit(2_771_527.91, 9_508_424.26, estimate, 0.005);
        assertWarns(estimate, "the reserve leaves that out");
    }

    @Test
    void correctsANegativeFrequencyUnlessItIsTyped() {
        KnownData data = MEANS.with(Measure.PAYMENT_COUNTS, Triangle.ofIncremental(rows("100 70 5; 200 140; 300")));
        String title = "Early warning: payments a claim";
        assertArrayEquals(
                new double[] {1, 0.4, 0.05}, column(estimate("three-triangle", data), title, "Used π"), EXACT);
        assertArrayEquals(
                new double[] {1, 0.5, 0.01},
                column(estimate("three-triangle:pi=1:0.5+2:0.01", data), title, "Used π"),
                EXACT);
        assertArrayEquals(
                new double[] {1, 0.5, 0}, column(estimate("three-triangle:delays=2", data), title, "Used π"), EXACT);
        assertRefuses("three-triangle:pi=1:-2", data, "like pi=");
    }

    @Test
    void warnsWhereThePaymentsPartFromTheReports() {
        KnownData data = MEANS.with(Measure.PAYMENT_COUNTS, Triangle.ofIncremental(rows("100 70 35; 200 140; 600")));
        assertWarns(estimate("three-triangle", data), "apart for claim period 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"three-triangle", "dcl"})
    void refusesCountsThatCannotBeUsed(String spec) {
        assertRefuses(spec, reported("0 20 0; 0 40; 0"), "without delay");
        assertRefuses(spec, reported("100 -20 0; 200 40; 300"), "cannot be negative");
        assertRefuses(spec, MEANS.withPaid(Triangle.ofCumulative(rows("NaN 2 3; 1 2; 1"))), "unknown cells");
    }

    private static KnownData reported(String rows) {
        return MEANS.with(Measure.REPORTED_COUNTS, Triangle.ofIncremental(rows(rows)));
    }
}
