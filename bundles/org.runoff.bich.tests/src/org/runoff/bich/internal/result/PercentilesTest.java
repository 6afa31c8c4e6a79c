package org.runoff.bich.internal.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PercentilesTest {
    private static double[] upTo(int last) {
        return IntStream.rangeClosed(1, last).asDoubleStream().toArray();
    }

    @Test
    void reproducesTheWorkedFiguresOfSectionSixOne() {
        assertEquals(99.6034, Percentiles.boundingLevel(99.5, 10_000), 5e-5);
        assertEquals(48_481, Percentiles.repetitionsNeeded(99.5, 99.55), 3);
        assertEquals(9961, Percentiles.upperBounds(upTo(10_000))[10]);
    }

    @Test
    void percentilesAreOrderStatistics() {
        assertArrayEquals(
                new double[] {5, 10, 50, 100, 250, 500, 750, 900, 950, 990, 995},
                Percentiles.at(Percentiles.LEVELS, upTo(1000)));
    }

    @Test
    void fewRepetitionsGiveNoBoundOnAHighPercentile() {
        assertEquals(Double.NaN, Percentiles.upperBounds(upTo(500))[10]);
    }

    @Test
    void equalValuesCountHalfInALevel() {
        assertEquals(25, Percentiles.levelOf(3, upTo(10)));
        assertEquals(100, Percentiles.levelOf(11, upTo(10)));
    }

    @Test
    void histogramHoldsAllButTheOuterThousandths() {
        Histogram histogram = Histogram.of(upTo(2000));
        assertEquals(3, histogram.from());
        assertEquals(1996, IntStream.of(histogram.counts()).sum());
    }
}
