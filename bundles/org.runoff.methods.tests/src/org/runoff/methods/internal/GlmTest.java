package org.runoff.methods.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.runoff.methods.internal.Fixtures.assertRefuses;
import static org.runoff.methods.internal.Fixtures.assertWarns;
import static org.runoff.methods.internal.Fixtures.column;
import static org.runoff.methods.internal.Fixtures.cumulative;
import static org.runoff.methods.internal.Fixtures.estimate;
import static org.runoff.methods.internal.Fixtures.reserves;
import static org.runoff.methods.internal.Fixtures.shared;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;

class GlmTest {

    /** Björkwall, Hössjer and Ohlsson (2009), Table 4. */
    @Test
    void reproducesTheGammaReserves() {
        FuturePayments future = estimate("glm:power=2", shared("genins.csv")).future();
        assertArrayEquals(
                new double[] {
                    0, 93_316, 446_504, 611_145, 992_023, 1_453_085, 2_186_161, 3_665_066, 4_122_398, 4_516_073
                },
                reserves(future),
                1);
        assertEquals(18_085_772, future.totalReserve(), 1);
    }

    @Test
    void thePoissonModelIsChainLadder() {
        assertArrayEquals(new double[] {0, 16.5, 23.64, 221.07}, reserves("glm", Fixtures.SMALL), 1e-7);
    }

    @Test
    void theGammaModelAveragesRatiosOfIncrements() {
        // In a full 2 × 2 block, the columns' ratio is the geometric mean of the rows' ratios 1 and 4.
        assertEquals(20, reserves("glm:power=2", cumulative("10 20; 30 150; 10"))[2], 1e-7);
    }

    @Test
    void givesZerosForEmptyRowsAndColumns() {
        KnownData data = cumulative("10 20 20 20; 0 0 0; 5 10; 4");
        assertArrayEquals(new double[] {0, 0, 0, 4}, reserves("glm:power=2", data), 1e-7);
        assertWarns(estimate("glm", data), "claim period 2");
    }

    @Test
    void refusesWhatItCannotFit() {
        assertRefuses("glm:power=2", cumulative("10 20 15; 20 40; 10"), "positive means");
        assertRefuses("glm", cumulative("0 10; 5"), "no solution");
        assertRefuses("glm", cumulative("NaN NaN 30; 10 20; 5"), "no known increment");
    }

    @Test
    void standardizesItsResidualsByTheDispersion() {
        double[] residuals =
                column(estimate("glm", Fixtures.SMALL), "Residuals by claim period", "Standardized residual");
        assertEquals(
                10 - 7, Arrays.stream(residuals).map(value -> value * value).sum(), 1e-9);
    }
}
