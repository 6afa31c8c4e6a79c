package org.runoff.methods.rdc.internal;

import java.util.List;

/**
 * Turns ranks into quantile intervals without sorting. Counts by coarse buckets of ranks settle most claims; only the
 * few buckets that hold a boundary are counted rank by rank. Both tables fit the cache, as one of all ranks would not.
 */
final class QuantileIntervals {
    private static final int BUCKETS_PER_INTERVAL = 64;

    private final List<int[]> columns;
    private final int intervals;
    private final int claims;
    private final int shift;
    private final int[] buckets;

    private QuantileIntervals(List<int[]> columns, int rankLimit, int intervals) {
        this.columns = columns;
        this.intervals = intervals;
        claims = columns.stream().mapToInt(column -> column.length).sum();
        int ranksPerBucket = rankLimit / (BUCKETS_PER_INTERVAL * Math.min(intervals, claims));
        shift = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, ranksPerBucket)));
        buckets = new int[(rankLimit >> shift) + 1];
    }

    /** Replaces each rank by ceil(intervals × the share of all ranks that are at most it), less one. */
    static void replaceRanks(List<int[]> columns, int rankLimit, int intervals) {
        new QuantileIntervals(columns, rankLimit, intervals).replace();
    }

    private void replace() {
        columns.forEach(this::countByBucket);
        int[] claimsBelowSplit = new int[Math.min(intervals, claims)];
        int splits = settleBuckets(claimsBelowSplit);
        int[] fine = new int[splits << shift];
        columns.forEach(column -> replaceSettled(column, fine));
        settleRanks(fine, claimsBelowSplit);
        columns.forEach(column -> replaceRest(column, fine));
    }

    private void countByBucket(int[] ranks) {
        for (int rank : ranks) {
            buckets[rank >> shift]++;
        }
    }

    /** Turns each bucket's count into its interval or, if a boundary splits it, the complement of its fine offset. */
    private int settleBuckets(int[] claimsBelowSplit) {
        int splits = 0;
        int below = 0;
        int interval = 0;
        int intervalEnd = 0;
        for (int bucket = 0; bucket < buckets.length && below < claims; bucket++) {
            if (below >= intervalEnd) {
                interval = intervalOf(below + 1);
                intervalEnd = (int) ((interval + 1L) * claims / intervals);
            }
            int count = buckets[bucket];
            if (below + count <= intervalEnd) {
                buckets[bucket] = interval;
            } else {
                claimsBelowSplit[splits] = below;
                buckets[bucket] = ~(splits++ << shift);
            }
            below += count;
        }
        return splits;
    }

    private void replaceSettled(int[] ranks, int[] fine) {
        int withinBucket = (1 << shift) - 1;
        for (int claim = 0; claim < ranks.length; claim++) {
            int interval = buckets[ranks[claim] >> shift];
            if (interval < 0) {
                int slot = ~interval + (ranks[claim] & withinBucket);
                fine[slot]++;
                interval = ~slot;
            }
            ranks[claim] = interval;
        }
    }

    private void settleRanks(int[] fine, int[] claimsBelowSplit) {
        for (int split = 0; split < fine.length >> shift; split++) {
            int atMost = claimsBelowSplit[split];
            for (int slot = split << shift; slot < (split + 1) << shift; slot++) {
                atMost += fine[slot];
                fine[slot] = intervalOf(atMost);
            }
        }
    }

    private static void replaceRest(int[] marks, int[] fine) {
        for (int claim = 0; claim < marks.length; claim++) {
            if (marks[claim] < 0) {
                marks[claim] = fine[~marks[claim]];
            }
        }
    }

    private int intervalOf(int claimsAtMost) {
        return (int) Math.ceilDiv((long) intervals * claimsAtMost, claims) - 1;
    }
}
