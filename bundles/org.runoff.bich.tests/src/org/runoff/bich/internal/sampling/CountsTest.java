package org.runoff.bich.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountsTest {
    private static final int DRAWS = 200_000;

    private final XoRoShiRo128PlusPlus random = new RandomStreams(1).of(RandomStreams.Purpose.IMAGE, 0, 0);

    /** Pearson's statistic must lie within five standard deviations of its mean. Rare values share one class. */
    private static void assertFits(double[] chances, IntStream sample) {
        int[] seen = new int[chances.length];
        sample.limit(DRAWS).forEach(value -> seen[value]++);
        double statistic = 0;
        double rareExcess = 0;
        double rareMean = 1e-9;
        int classes = 1;
        for (int value = 0; value < chances.length; value++) {
            double mean = DRAWS * chances[value];
            if (mean < 20) {
                rareExcess += seen[value] - mean;
                rareMean += mean;
            } else {
                statistic += Math.pow(seen[value] - mean, 2) / mean;
                classes++;
            }
        }
        statistic += rareExcess * rareExcess / rareMean;
        assertTrue(statistic < classes + 5 * Math.sqrt(2.0 * classes), statistic + " in " + classes + " classes");
    }

    private static double[] chances(int size, double logOfFirst, IntToDoubleFunction ratioToNext) {
        double[] chances = new double[size];
        double log = logOfFirst;
        for (int value = 0; value < size; value++) {
            chances[value] = Math.exp(log);
            log += Math.log(ratioToNext.applyAsDouble(value));
        }
        return chances;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.3",
        "7, 0.5",
        "40, 0.01",
        "900, 0.011",
        "20, 0.5",
        "100, 0.1",
        "300, 0.9",
        "41000, 0.008",
        "50000, 0.45"
    })
    void binomialCountsHaveTheirDistribution(int trials, double chance) {
        assertFits(
                chances(
                        trials + 1,
                        trials * Math.log(1 - chance),
                        k -> (trials - k) / (k + 1.0) * chance / (1 - chance)),
                IntStream.generate(() -> Counts.binomial(random, trials, chance)));
    }

    @Test
    void sureChancesLeaveNothingToChance() {
        assertEquals(17, Counts.binomial(random, 17, 1));
        assertEquals(0, Counts.binomial(random, 17, 0));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "5, 0.9", "400, 0.6"})
    void negativeBinomialCountsHaveTheirDistribution(int successes, double chance) {
        assertFits(
                chances(2000, successes * Math.log(chance), k -> (successes + k) / (k + 1.0) * (1 - chance)),
                IntStream.generate(() -> Counts.negativeBinomial(random, successes, (1 - chance) / chance)));
    }

    @Test
    void picksFromOneWordAreUniformAndIndependent() {
        RowPicker picker = new RowPicker(5);
        int[] picks = new int[4];
        assertFits(chances(625, -Math.log(625), k -> 1), IntStream.generate(() -> {
            picker.pick(random, picks, 4);
            return IntStream.of(picks).reduce(0, (number, digit) -> 5 * number + digit);
        }));
    }

    @Test
    void streamsOfNeighbouringNumbersAreIndependent() {
        RandomStreams streams = new RandomStreams(1);
        assertFits(
                chances(256, -Math.log(256), k -> 1),
                IntStream.iterate(0, number -> number + 2)
                        .map(number -> Stream.of(
                                        streams.of(RandomStreams.Purpose.IMAGE, 0, number),
                                        streams.of(RandomStreams.Purpose.IMAGE, 0, number + 1),
                                        streams.of(RandomStreams.Purpose.IMAGE, 1, number),
                                        streams.branch(1).of(RandomStreams.Purpose.IMAGE, 0, number))
                                .mapToInt(stream -> stream.nextInt(4))
                                .reduce(0, (code, digit) -> 4 * code + digit)));
    }
}
