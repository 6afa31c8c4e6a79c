package org.runoff.methods.rdc.internal;

import java.util.Arrays;
import org.runoff.core.method.Cohort;

/**
 * What one delay class's claims did after one duration: the counts and payment sums of (A.13) and (A.16) to (A.18),
 * for each group of intervals. Here lives and periods count from that duration.
 */
final class Experience {
    private static final double[] NO_CLAIMS = {};

    private final int duration;
    private final IntervalGroups groups;
    private final int stride;

    /** By status and life, a table with a column for each group: first a row of counts, then one for each period. */
    private final double[][] closed;

    private final double[][] open;

    Experience(int duration, IntervalGroups groups, int longestLife) {
        this.duration = duration;
        this.groups = groups;
        stride = groups.count() + 1;
        closed = new double[longestLife - duration + 1][];
        open = new double[closed.length][];
        Arrays.fill(closed, NO_CLAIMS);
        Arrays.fill(open, NO_CLAIMS);
    }

    int duration() {
        return duration;
    }

    IntervalGroups groups() {
        return groups;
    }

    /** The most periods that any claim is known to have lived after the duration. */
    int longestLife() {
        return closed.length - 1;
    }

    /** A bound on the numbers that this will hold. */
    long capacity() {
        return (long) closed.length * (closed.length + 1) * stride;
    }

    void add(PaymentBatch batch) {
        Cohort cohort = batch.graded().cohort();
        int life = cohort.life() - duration;
        if (life <= 0) {
            return;
        }
        double[][] tables = cohort.isClosed() ? closed : open;
        if (tables[life].length == 0) {
            tables[life] = new double[(life + 1) * stride];
        }
        if (groups.isSingle()) {
            addToOnlyGroup(batch, life, tables[life]);
        } else {
            addByGroup(batch, life, tables[life]);
        }
    }

    /** Scattering into one place would make each addition wait for the store before it. */
    private void addToOnlyGroup(PaymentBatch batch, int life, double[] table) {
        table[1] += batch.size();
        for (int period = 1; period <= life; period++) {
            table[period * stride + 1] += batch.total(duration + period - 1);
        }
    }

    private void addByGroup(PaymentBatch batch, int life, double[] table) {
        int[] groupOfClaim = batch.groups(duration, groups);
        int size = batch.size();
        for (int claim = 0; claim < size; claim++) {
            table[groupOfClaim[claim]]++;
        }
        for (int period = 1; period <= life; period++) {
            scatter(batch.payments(duration + period - 1), groupOfClaim, size, table, period * stride);
        }
    }

    private static void scatter(double[] payments, int[] groupOfClaim, int size, double[] table, int row) {
        for (int claim = 0; claim < size; claim++) {
            table[row + groupOfClaim[claim]] += payments[claim];
        }
    }

    /** The number of a group's claims that closed after this life, or are open after it. */
    double claims(boolean isClosed, int life, int group) {
        return paid(isClosed, life, 0, group);
    }

    /** What those claims were paid in a period, from 1 up to their life. */
    double paid(boolean isClosed, int life, int period, int group) {
        double[] table = life > longestLife() ? NO_CLAIMS : (isClosed ? closed : open)[life];
        return table.length == 0 ? 0 : table[period * stride + group];
    }
}
