package org.runoff.core.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TriangleTest {

    @Test
    void convertsBetweenIncrementalAndCumulative() {
        Triangle triangle = Triangle.ofIncremental(new double[] {10, -4, 0}, new double[] {7});

        assertEquals(Triangle.ofCumulative(new double[] {10, 6, 6}, new double[] {7}), triangle);
        assertEquals(-4, triangle.incremental(0, 1));
        assertEquals(3, triangle.developments());
        assertFalse(triangle.isKnown(1, 1));
    }

    @Test
    void keepsUnknownEarlyCellsApartFromZeros() {
        Triangle triangle = Triangle.ofCumulative(new double[] {Double.NaN, 5, 8}, new double[] {0, 0});

        assertFalse(triangle.isKnown(0, 0));
        assertEquals(Double.NaN, triangle.incremental(0, 1));
        assertEquals(3, triangle.incremental(0, 2));
        assertTrue(triangle.isKnown(1, 1));
    }

    @Test
    void needsEachOriginsLatestValue() {
        assertThrows(IllegalArgumentException.class, () -> Triangle.ofCumulative(new double[] {1, Double.NaN}));
        assertThrows(IllegalArgumentException.class, () -> Triangle.ofCumulative(new double[] {1}, new double[0]));
    }

    @Test
    void takesFuturePaymentsOnlyAfterTheLatestDiagonal() {
        FuturePayments future = new FuturePayments(Triangle.ofCumulative(new double[] {1, 2}, new double[] {1}), 3);
        future.add(0, 2, 5);
        future.add(1, 1, 7);
        future.add(1, 1, 1);

        assertEquals(8, future.reserve(1));
        assertEquals(13, future.totalReserve());
        assertThrows(IllegalArgumentException.class, () -> future.add(0, 1, 1));
        assertThrows(IllegalArgumentException.class, () -> future.add(0, 3, 1));
    }
}
