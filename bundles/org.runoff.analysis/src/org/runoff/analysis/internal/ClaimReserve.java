package org.runoff.analysis.internal;

/**
 * One open claim's reserve.
 *
 * @param row the claim's row among the amended claims
 * @param segment its segment, which is empty when there are none
 * @param period the label of its claim period
 */
public record ClaimReserve(int row, String id, String segment, String period, double paid, double reserve) {}
