package org.runoff.bootstrap.internal;

/** Counts of predictions in intervals of one width. The few that lie far out in the tails are in none. */
public record Histogram(double from, double width, int[] counts) {
    private static final int INTERVALS = 60;
    private static final double MARGIN = 0.2;

    static Histogram of(PredictiveSummary summary) {
        double low = summary.percentile(PredictiveSummary.LEVELS.getFirst());
        double span = summary.percentile(PredictiveSummary.LEVELS.getLast()) - low;
        double width = span > 0 ? (1 + 2 * MARGIN) * span / INTERVALS : 1;
        double from = span > 0 ? low - MARGIN * span : low - width / 2;
        int[] counts = new int[span > 0 ? INTERVALS : 1];
        for (double prediction : summary.predictions()) {
            double position = (prediction - from) / width;
            if (position >= 0 && position < counts.length) {
                counts[(int) position]++;
            }
        }
        return new Histogram(from, width, counts);
    }
}
