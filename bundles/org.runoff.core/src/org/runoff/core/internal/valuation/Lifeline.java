package org.runoff.core.internal.valuation;

/** A claim's dates as periods. See {@link ClaimHistories} for the terms. */
record Lifeline(int row, int claimPeriod, int reportingDelay, int life, boolean isClosed) {}
