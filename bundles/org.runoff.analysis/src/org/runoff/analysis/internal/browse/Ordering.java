package org.runoff.analysis.internal.browse;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Sorts row numbers without boxing them. */
final class Ordering {
    private Ordering() {}

    /** The rows by rising key. Rows with equal keys keep their order, and those whose key is NaN come last. */
    static int[] byKeys(double[] keys) {
        double[] sorted = keys.clone();
        Arrays.parallelSort(sorted);
        // A search finds the same place for equal keys, so that place and the row make one sortable number.
        long[] placeAndRow = new long[keys.length];
        Arrays.parallelSetAll(placeAndRow, row -> (long) Arrays.binarySearch(sorted, keys[row]) << Integer.SIZE | row);
        Arrays.parallelSort(placeAndRow);
        return LongStream.of(placeAndRow).mapToInt(both -> (int) both).toArray();
    }

    /** Keys that put texts in order: by their value if all are whole numbers, and else by the alphabet. */
    static double[] keysOf(String[] texts) {
        if (Stream.of(texts).allMatch(Ordering::isWholeNumber)) {
            return Stream.of(texts).mapToDouble(Long::parseLong).toArray();
        }
        String[] sorted = texts.clone();
        Arrays.parallelSort(sorted, String.CASE_INSENSITIVE_ORDER);
        double[] keys = new double[texts.length];
        Arrays.parallelSetAll(keys, row -> Arrays.binarySearch(sorted, texts[row], String.CASE_INSENSITIVE_ORDER));
        return keys;
    }

    private static boolean isWholeNumber(String text) {
        return !text.isEmpty() && text.length() < 16 && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }
}
