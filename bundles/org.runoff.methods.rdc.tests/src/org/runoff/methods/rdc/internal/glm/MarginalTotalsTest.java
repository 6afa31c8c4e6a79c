package org.runoff.methods.rdc.internal.glm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarginalTotalsTest {

    /** With one observation a cell, the fit is the row total times the column total over the grand total. */
    @Test
    void givesTheIndependenceModelOfABalancedTable() {
        double[][] table = {{10, 20, 60}, {30, 5, 25}};
        MarginalTotals model = new MarginalTotals(2, 3);
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 3; column++) {
                model.observe(List.of(row, column), table[row][column]);
            }
        }

        assertTrue(model.fit());

        assertEquals(90 * 40 / 150.0, model.mean(0, 0), 1e-9);
        assertEquals(60 * 85 / 150.0, model.mean(1, 2), 1e-9);
    }

    @Test
    void recoversExactFactorsFromAnUnbalancedTable() {
        MarginalTotals model = new MarginalTotals(2, 2);
        IntStream.range(0, 9).forEach(k -> model.observe(List.of(0, 0), 100));
        model.observe(List.of(0, 1), 300);
        IntStream.range(0, 4).forEach(k -> model.observe(List.of(1, 1), 150));

        assertTrue(model.fit());

        assertEquals(50, model.mean(1, 0), 1e-7);
    }
}
