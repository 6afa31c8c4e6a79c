package org.runoff.bich.internal.result;

import java.util.List;

/**
 * The results of a segment, or of the whole portfolio.
 *
 * @param outcomes one row for each claim period, and then the total
 * @param methods in the order in which they were given
 */
public record SegmentResult(
        String name, List<OutcomeRow> outcomes, List<MethodResult> methods, Similarity similarity) {}
