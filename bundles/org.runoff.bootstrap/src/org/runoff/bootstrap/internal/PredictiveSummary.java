package org.runoff.bootstrap.internal;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.ranking.NaNStrategy;

/**
 * The predictive distribution of what is still to be paid, for one claim period or a sum.
 *
 * @param rmsep the root mean square of the predictions about the reserve
 * @param processError that of the outcomes about their means
 * @param estimationError that of the re-estimated reserves about the reserve
 * @param percentiles at {@link #LEVELS}
 * @param undefined how many repetitions gave no prediction
 * @param predictions those of the other repetitions, in order
 */
public record PredictiveSummary(
        double reserve,
        double mean,
        double rmsep,
        double processError,
        double estimationError,
        double[] percentiles,
        int undefined,
        double[] predictions) {

    /** In per cent. */
    public static final List<Double> LEVELS = List.of(0.5, 1.0, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0, 95.0, 99.0, 99.5);

    static double[] percentilesOf(double[] predictions) {
        Percentile percentile = new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .withNaNStrategy(NaNStrategy.FIXED);
        percentile.setData(predictions);
        return LEVELS.stream().mapToDouble(percentile::evaluate).toArray();
    }

    /** The percentile at one of the {@link #LEVELS}. */
    public double percentile(double level) {
        return percentiles[LEVELS.indexOf(level)];
    }

    /** The share of the predictions below an amount, in per cent. Those equal to it count half. */
    public double percentileOf(double amount) {
        double below = Arrays.stream(predictions)
                .map(prediction -> (1 + Math.signum(amount - prediction)) / 2)
                .sum();
        return 100 * below / predictions.length;
    }
}
