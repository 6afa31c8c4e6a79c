package org.runoff.bich.internal.result;

/**
 * The run-off loss of a claim period or of the total, in the object's prices.
 *
 * @param rmsep its root mean square
 * @param percentiles at {@link Percentiles#LEVELS}
 */
public record RunOffRow(double mean, double rmsep, double[] percentiles) {}
