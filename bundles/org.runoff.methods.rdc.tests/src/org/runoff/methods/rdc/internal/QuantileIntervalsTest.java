package org.runoff.methods.rdc.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantileIntervalsTest {

    @ParameterizedTest
    @CsvSource({"5000,1000000,7", "5000,4000,100", "3000,10,4", "3,100000,500", "1,1,1", "2000,2000,2000"})
    void agreesWithCountingTheRanksAtMostEach(int claims, int rankLimit, int intervals) {
        int[] ranks = new SplittableRandom(claims).ints(claims, 0, rankLimit).toArray();
        int[] expected = IntStream.of(ranks)
                .map(rank ->
                        (int) IntStream.of(ranks).filter(other -> other <= rank).count())
                .map(atMost -> (intervals * atMost + claims - 1) / claims - 1)
                .toArray();
        int[] first = Arrays.copyOfRange(ranks, 0, claims / 3);
        int[] rest = Arrays.copyOfRange(ranks, claims / 3, claims);

        QuantileIntervals.replaceRanks(List.of(first, rest), rankLimit, intervals);

        assertArrayEquals(
                expected,
                IntStream.concat(IntStream.of(first), IntStream.of(rest)).toArray());
    }
}
