package org.runoff.bootstrap.internal;

/** One thread's slate: a repetition's figures by row, and counts that run on from one repetition to the next. */
final class Repetition {
    /** The prediction error, standardized or not. NaN where it is undefined. */
    final double[] errors;
    /** The outcome less its mean. */
    final double[] process;
    /** The re-estimated reserve less the reserve. */
    final double[] estimation;
    /** The sum of the powers of the re-estimated forecasts, which times a dispersion is their process variance. */
    final double[] powers;

    long negativeIncrements;
    long negativeMeans;
    long adjustedParameters;
    long failedInnerRepetitions;

    Repetition(int rows) {
        errors = new double[rows];
        process = new double[rows];
        estimation = new double[rows];
        powers = new double[rows];
    }

    /** Puts the sum of the claim periods' figures in the row after theirs. */
    static void total(double[] rows, int origins) {
        double sum = 0;
        for (int origin = 0; origin < origins; origin++) {
            sum += rows[origin];
        }
        rows[origins] = sum;
    }
}
