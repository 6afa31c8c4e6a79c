package org.runoff.bootstrap.internal;

/**
 * What was odd in the repetitions.
 *
 * @param negativeIncrements drawn below zero although their mean is positive; they are kept
 * @param negativeMeans forecasts from pseudo-triangles that are negative although the data's is not; they are kept
 * @param failedRepetitions in which the method gave no estimate, inner ones too; they are left out
 * @param undefinedErrors standardized errors without a positive variance; each is left out of its own row
 * @param adjustedParameters those that a method's own bootstrap moved into their range
 */
public record PseudoValueCounts(
        long negativeIncrements,
        long negativeMeans,
        long failedRepetitions,
        long undefinedErrors,
        long adjustedParameters) {

    PseudoValueCounts plus(PseudoValueCounts other) {
        return new PseudoValueCounts(
                negativeIncrements + other.negativeIncrements,
                negativeMeans + other.negativeMeans,
                failedRepetitions + other.failedRepetitions,
                undefinedErrors + other.undefinedErrors,
                adjustedParameters + other.adjustedParameters);
    }
}
