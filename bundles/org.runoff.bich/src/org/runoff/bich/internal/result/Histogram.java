package org.runoff.bich.internal.result;

/**
 * Counts in bins of equal width.
 *
 * @param from where the first bin starts
 */
public record Histogram(double from, double width, int[] counts) {
    public static final Histogram EMPTY = new Histogram(0, 1, new int[0]);

    private static final int BINS = 40;

    /** The histogram of ascending values. The outer thousandths are left off, since one of them could flatten it. */
    public static Histogram of(double[] sorted) {
        int outliers = sorted.length / 1000;
        double from = sorted[outliers];
        double width = (sorted[sorted.length - 1 - outliers] - from) / BINS;
        if (width == 0) {
            return new Histogram(from - 0.5, 1, new int[] {sorted.length});
        }
        int[] counts = new int[BINS];
        for (int k = outliers; k < sorted.length - outliers; k++) {
            counts[Math.min(BINS - 1, (int) ((sorted[k] - from) / width))]++;
        }
        return new Histogram(from, width, counts);
    }
}
