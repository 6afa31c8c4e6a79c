package org.runoff.bich.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.valuation.ClaimHistories;
import org.runoff.core.method.Triangle;

/** One segment's historic claims in blocks, with the pools from which each claim period draws. */
public final class Stratum {
    /** A claim period's count must fit an int, with room for chance. */
    private static final double MAX_MEAN_COUNT = 1e8;

    private final int number;
    private final List<Block> blocks;
    private final List<List<Pool>> pools;

    private Stratum(int number, List<Block> blocks, List<List<Pool>> pools) {
        this.number = number;
        this.blocks = blocks;
        this.pools = pools;
    }

    /**
     * Prepares the draws of a segment.
     *
     * @param number the segment's number, which selects its random streams
     * @param claims the segment's claims among the histories
     * @param reported the object's reported claims, which each image must match
     * @param fixedReportCounts whether it must match them in each development period: Rosenlund (2012), section 4.2
     * @throws InputException if the histories cannot match them
     */
    public static Stratum of(
            int number,
            ClaimHistories histories,
            int[] claims,
            Triangle reported,
            boolean fixedReportCounts,
            boolean countsPayments) {
        List<Block> blocks = new BlockCutter(histories, claims).cut(countsPayments);
        int[] reportedBefore = new int[reported.developments() + 1];
        for (Block block : blocks) {
            for (int age = block.reportingDelay() + 1; age < reportedBefore.length; age++) {
                reportedBefore[age] = block.end();
            }
        }
        List<List<Pool>> pools = new ArrayList<>();
        for (int period = 0; period < reported.origins(); period++) {
            List<Pool> own = fixedReportCounts
                    ? poolsByDelay(reported, period, reportedBefore)
                    : List.of(reportedPool(reported, period, reportedBefore));
            Pool rest =
                    Pool.unreported(reportedBefore[reported.age(period)], claims.length, (int) reported.latest(period));
            pools.add(Stream.concat(own.stream(), Stream.of(checked(rest, period)))
                    .filter(pool -> pool.end() > pool.first())
                    .toList());
        }
        return new Stratum(number, blocks, pools);
    }

    private static Pool reportedPool(Triangle reported, int period, int[] reportedBefore) {
        int age = reported.age(period);
        if (reported.latest(period) > 0 && reportedBefore[age] == 0) {
            throw new InputException("Claim period " + (period + 1) + " has claims that were reported by development"
                    + " period " + age + ", but no historic claim was reported so early. Widen the history with fewer"
                    + " --periods or an earlier --history-from, or use a longer --grain.");
        }
        return Pool.fixed(0, reportedBefore[age], (int) reported.latest(period));
    }

    private static List<Pool> poolsByDelay(Triangle reported, int period, int[] reportedBefore) {
        List<Pool> pools = new ArrayList<>();
        for (int delay = 0; delay < reported.age(period); delay++) {
            int count = (int) reported.incremental(period, delay);
            if (count > 0 && reportedBefore[delay] == reportedBefore[delay + 1]) {
                throw new InputException("No image can have the report counts of claim period " + (period + 1)
                        + ": it has claims that were reported in development period " + (delay + 1)
                        + ", and the history has none. Widen the history, or run without --fixed-report-counts.");
            }
            pools.add(Pool.fixed(reportedBefore[delay], reportedBefore[delay + 1], count));
        }
        return pools;
    }

    private static Pool checked(Pool unreported, int period) {
        if (unreported.meanCount() > MAX_MEAN_COUNT) {
            throw new InputException("So few historic claims were reported as early as those of claim period "
                    + (period + 1) + " that an image would need over 100 million claims. Choose a history that is"
                    + " like the object claims, or use a longer --grain.");
        }
        return unreported;
    }

    /** The same claims with one claim period, which draws as many as there are from all of them. */
    Stratum resampling() {
        int size = blocks.isEmpty() ? 0 : blocks.getLast().end();
        return new Stratum(number, blocks, List.of(List.of(Pool.fixed(0, size, size))));
    }

    int number() {
        return number;
    }

    List<Block> blocks() {
        return blocks;
    }

    int periods() {
        return pools.size();
    }

    /** A claim period's pools. They follow each other, cover all blocks and split none. */
    List<Pool> pools(int period) {
        return pools.get(period);
    }
}
