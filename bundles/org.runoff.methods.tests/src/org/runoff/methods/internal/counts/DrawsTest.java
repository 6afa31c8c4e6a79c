package org.runoff.methods.internal.counts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawsTest {
    private static final int DRAWS = 40_000;

    private static void assertMoments(double mean, double variance, ToDoubleFunction<Draws> draw) {
        Draws draws = new Draws(new SplittableRandom(1));
        double[] sample = DoubleStream.generate(() -> draw.applyAsDouble(draws))
                .limit(DRAWS)
                .toArray();
        assertEquals(mean, Arrays.stream(sample).average().orElseThrow(), 4 * Math.sqrt(variance / DRAWS));
        double seen = Arrays.stream(sample)
                .map(value -> Math.pow(value - mean, 2))
                .average()
                .orElseThrow();
        assertEquals(variance, seen, 0.05 * variance);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "12, 0.9", "40, 0.5", "18000, 0.0001", "18000, 0.65", "5, 0", "5, 1"})
    void binomialCountsHaveTheirMoments(int trials, double probability) {
        double mean = trials * probability;
        assertMoments(mean, mean * (1 - probability), draws -> draws.binomial(trials, probability));
    }

    @ParameterizedTest
    @CsvSource({"7, 100, 9000", "7, -100, 9000", "7, 100, 0", "0, 100, 9000"})
    void paymentsAddTheirMoments(int count, double mean, double variance) {
        assertMoments(count * mean, count * variance, draws -> draws.payments(count, mean, variance));
    }
}
