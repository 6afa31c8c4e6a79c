package org.runoff.bich.internal.result;

/**
 * Two methods' total MSEP, compared image by image.
 *
 * @param first the index of one method
 * @param second the index of the other
 * @param difference the first one's MSEP less the second one's
 * @param low the lower end of its 95% interval
 * @param high the upper end
 */
public record PairedDifference(int first, int second, double difference, double low, double high, Verdict verdict) {}
