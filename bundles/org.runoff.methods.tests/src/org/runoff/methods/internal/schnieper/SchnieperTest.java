package org.runoff.methods.internal.schnieper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.runoff.methods.internal.Fixtures.assertRefuses;
import static org.runoff.methods.internal.Fixtures.estimate;
import static org.runoff.methods.internal.Fixtures.reserves;
import static org.runoff.methods.internal.Fixtures.root;
import static org.runoff.methods.internal.Fixtures.rows;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.PredictionError;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;
import org.runoff.methods.internal.Volumes;

class SchnieperTest {
    private static final double EXACT = 1e-9;
    private static final Observations AMOUNTS = data(rows("100 30 10; 200 30; 150"), rows("0 50 18; 0 70; 0"));

    private static Observations data(double[][] newClaims, double[][] oldClaims) {
        double[][] sums = new double[newClaims.length][];
        Arrays.setAll(
                sums,
                origin -> IntStream.range(0, newClaims[origin].length)
                        .mapToDouble(cell -> newClaims[origin][cell] + oldClaims[origin][cell])
                        .toArray());
        return Observations.of(Triangle.ofIncremental(sums))
                .with(Measure.NEW_CLAIM_AMOUNTS, Triangle.ofIncremental(newClaims))
                .with(Measure.OLD_CLAIM_AMOUNTS, Triangle.ofIncremental(oldClaims));
    }

    @Test
    void projectsNewAndOldClaimsApart() {
        // λ is 2 and then 1, and old claims grow by 40% and then 10%.
        Estimate estimate = estimate("schnieper", AMOUNTS.with(Volume.EXPOSURE, new double[] {10, 20, 30}));
        assertArrayEquals(new double[] {0, 30 + 20, 60 + 60 + 27 + 30}, reserves(estimate.future()), EXACT);
        assertArrayEquals(
                new double[] {0, 20, 60 + 6 + 30}, reserves(estimate.ibnr().orElseThrow()), EXACT);
        // σ² is 10 + 5 and τ² is 1 + 0.5, carried on to the last period.
        double process = 20 * 15 + 300 * 1.5;
        assertEquals(process, estimate.processError().orElseThrow().msep(1), EXACT);
        assertEquals(
                process + 400 * 15.0 / 10 + 90_000 * 1.5 / 180,
                estimate.error().orElseThrow().msep(1),
                EXACT);
    }

    @Test
    void takesTheFirstReportedCountsUnlessGivenExposures() {
        Observations counted = AMOUNTS.with(Measure.REPORTED_COUNTS, Triangle.ofIncremental(rows("1 7 7; 2 0; 3")));
        assertArrayEquals(new double[] {0, 50, 177}, reserves("schnieper", counted), EXACT);
        assertEquals(40, reserves("schnieper", counted.with(Volume.EXPOSURE, new double[] {1, 1, 1}))[1], EXACT);
    }

    @Test
    void isChainLadderWhereNoClaimIsReportedLate() {
        KnownData data = data(rows("100 0 0 0; 120 0 0; 80 0; 150"), rows("0 100 40 12; 0 180 30; 0 40; 0"))
                .with(Volume.EXPOSURE, new double[] {1, 2, 3, 4});
        Estimate estimate = estimate("schnieper", data);
        assertArrayEquals(new double[] {0, 16.5, 23.64, 221.07}, reserves(estimate.future()), EXACT);
        assertEquals(root(estimate("mack", data).processError()), root(estimate.processError()), EXACT);
    }

    @Test
    void refusesWhatDoesNotFit() {
        Observations exposed = AMOUNTS.with(Volume.EXPOSURE, new double[] {10, 20, 30});
        assertRefuses("schnieper", AMOUNTS, "needs an exposure");
        assertRefuses("schnieper", exposed.withTail(2), "cannot take a tail");
        assertRefuses("schnieper", AMOUNTS.with(Volume.EXPOSURE, new double[] {0, 1, 1}), "development period 3");
        assertRefuses(
                "schnieper",
                exposed.with(Measure.OLD_CLAIM_AMOUNTS, Triangle.ofIncremental(rows("0 -50 -18; 0 -70; 0"))),
                "do not add up");
    }

    /** The mean square error that is seen over many simulated squares, against the mean of its estimates. */
    @Test
    void theErrorIsThatOfSimulatedRunOffs() {
        RandomGenerator random = new SplittableRandom(1);
        double[] exposures = {100, 120, 90, 150, 130, 110, 160, 140};
        int squares = 10_000;
        double seen = 0;
        double estimated = 0;
        for (int square = 0; square < squares; square++) {
            double[][] newClaims = new double[exposures.length][];
            double[][] oldClaims = new double[exposures.length][];
            double outcome = 0;
            for (int origin = 0; origin < exposures.length; origin++) {
                int age = Math.min(5, exposures.length - origin);
                newClaims[origin] = new double[age];
                oldClaims[origin] = new double[age];
                outcome += runOff(random, exposures[origin], newClaims[origin], oldClaims[origin]);
            }
            Estimate estimate = estimate("schnieper", data(newClaims, oldClaims).with(Volume.EXPOSURE, exposures));
            seen += Math.pow(outcome - estimate.future().totalReserve(), 2);
            estimated += estimate.error().orElseThrow().totalMsep();
        }
        // A mean of squared normal errors has the relative standard deviation √(2/n).
        assertEquals(1, estimated / seen, 3 * Math.sqrt(2.0 / squares));
    }

    private static double runOff(RandomGenerator random, double exposure, double[] newClaims, double[] oldClaims) {
        double amount = 0;
        double future = 0;
        for (int development = 0; development < 5; development++) {
            double fresh = random.nextGaussian(exposure * 10 / (1 + development), 3 * Math.sqrt(exposure));
            double growth = random.nextGaussian(amount * 0.3 / (1 + development), Math.sqrt(amount));
            amount += fresh + growth;
            if (development < newClaims.length) {
                newClaims[development] = fresh;
                oldClaims[development] = growth;
            } else {
                future += fresh + growth;
            }
        }
        return future;
    }

    /** Rosenlund (2012), Table 3, Example 2. Its claims were one random draw, so their expected amounts stand in. */
    @Test
    void reproducesTheExactErrorsOfRosenlundsExample() {
        double[] growth = {0, 0.4, -0.1, 0.06, 0.07, -0.05, -0.06, 0.03, 0.03, -0.02, 0.02, -0.01};
        double[] oldVariances = {0, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.07, 0.05, 0.03, 0};
        int periods = growth.length;
        double exposure = 37_500;
        double[] amounts = new double[periods];
        amounts[0] = 60 * exposure;
        double[] growthVariances = new double[periods];
        for (int step = 1; step < periods; step++) {
            amounts[step] = amounts[step - 1] * (1 + growth[step]) + (step == 1 ? 20 * exposure : 0);
            growthVariances[step] = oldVariances[step] / ((periods - step) * amounts[step - 1]);
        }
        double[][] rows = new double[periods][];
        Arrays.setAll(rows, origin -> Arrays.copyOf(amounts, periods - origin));
        double[] exposures = new double[periods];
        Arrays.fill(exposures, exposure);
        double[] newVariances = Arrays.copyOf(new double[] {0, 14_500.0 / 9}, periods);
        double[] rateVariances = Arrays.copyOf(new double[] {0, newVariances[1] / (11 * exposure)}, periods);

        PredictionError error = new LiuVerrall(
                        estimate("chain-ladder", Observations.of(Triangle.ofCumulative(rows)))
                                .future(),
                        new Volumes("exposure", exposures),
                        new LiuVerrall.Parameters(step -> step == 1 ? 20 : 0, newVariances, rateVariances),
                        new LiuVerrall.Parameters(step -> growth[step], oldVariances, growthVariances))
                .error()
                .orElseThrow();

        double[] published = {0, 0, 404, 648, 856, 1_085, 1_466, 1_865, 2_226, 2_631, 3_131, 8_448};
        for (int origin = 0; origin < periods; origin++) {
            assertEquals(published[origin], Math.sqrt(error.msep(origin)), 0.01 * published[origin]);
        }
    }
}
