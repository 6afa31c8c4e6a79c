package org.runoff.bich.internal.result;

import java.util.Arrays;
import java.util.List;
import org.runoff.core.internal.InputException;

/** Empirical percentiles of ascending values, and their confidence bounds: Rosenlund (2012), section 6.1. */
public final class Percentiles {
    /** In percent, as are all levels here. */
    public static final List<Double> LEVELS = List.of(0.5, 1.0, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0, 95.0, 99.0, 99.5);

    /** The normal distribution's one-sided 95% point. */
    private static final double Z = 1.6449;

    private Percentiles() {}

    /** The least value that has at least this share of the values at or below it. */
    public static double at(double level, double[] sorted) {
        // Without the margin, binary rounding could lift a whole rank to the next.
        int rank = (int) Math.ceil(level * sorted.length / 100 - 1e-9);
        return sorted[Math.clamp(rank, 1, sorted.length) - 1];
    }

    public static double[] at(List<Double> levels, double[] sorted) {
        return levels.stream().mapToDouble(level -> at(level, sorted)).toArray();
    }

    /** For each of {@link #LEVELS}, a value that the true percentile lies below with 95% confidence, or else NaN. */
    public static double[] upperBounds(double[] sorted) {
        return LEVELS.stream()
                .mapToDouble(level -> Math.pow(level / 100, sorted.length) > 0.05
                        ? Double.NaN
                        : at(boundingLevel(level, sorted.length), sorted))
                .toArray();
    }

    /** The level p whose empirical percentile bounds the true one at pu: pu = p − z√(p(1 − p)/B), solved for p. */
    public static double boundingLevel(double level, int repetitions) {
        double share = level / 100;
        double spread = Z * Z / repetitions;
        return 100
                * (share + spread / 2 + Math.sqrt(spread * share * (1 - share) + spread * spread / 4))
                / (1 + spread);
    }

    /** The repetitions B with which the empirical percentile at the upper level bounds the true one at the level. */
    public static long repetitionsNeeded(double level, double upperLevel) {
        if (!(0 < level && level < upperLevel && upperLevel < 100)) {
            throw new InputException(
                    "A percentile's level and its bounding level must ascend between 0 and 100, unlike " + level
                            + " and " + upperLevel + ".");
        }
        return Math.round(Z * Z * upperLevel * (100 - upperLevel) / Math.pow(upperLevel - level, 2));
    }

    /** The share of the values below this one, in percent. Equal values count half. */
    public static double levelOf(double value, double[] values) {
        return 100
                * Arrays.stream(values)
                        .map(each -> (1 + Math.signum(value - each)) / 2)
                        .sum()
                / values.length;
    }
}
