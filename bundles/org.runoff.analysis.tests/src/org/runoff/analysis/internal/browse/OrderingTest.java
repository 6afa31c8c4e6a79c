package org.runoff.analysis.internal.browse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderingTest {
    @Test
    void sortsAsAStableSortOfBoxedRowsDoes() {
        SplittableRandom random = new SplittableRandom(5);
        double[] keys = random.ints(20_000, -50, 50)
                .mapToDouble(key -> key % 7 == 0 ? Double.NaN : key / 4.0)
                .toArray();

        int[] expected = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> keys[row]))
                .mapToInt(row -> row)
                .toArray();
        assertArrayEquals(expected, Ordering.byKeys(keys));
    }

    @Test
    void sortsIdsByValueOnlyWhereAllAreNumbers() {
        assertArrayEquals(new int[] {1, 2, 0}, Ordering.byKeys(Ordering.keysOf(new String[] {"100", "9", "10"})));
        assertArrayEquals(new int[] {2, 1, 0}, Ordering.byKeys(Ordering.keysOf(new String[] {"B", "a", "10"})));
    }
}
