package org.runoff.methods.rdc.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The expected payments of one delay class's claims at one duration.
 *
 * @param payments by group, and then by period after the duration
 * @param hasExperience whether any claim of the class has been observed beyond the duration
 */
record Outlook(IntervalGroups groups, double[][] payments, boolean hasExperience) {

    static Outlook of(Experience experience, int periods, Conditioning conditioning) {
        ExpectedPayments expected =
                new ExpectedPayments(experience, periods - experience.duration(), conditioning.usesOpenPayments());
        double[][] payments = new double[experience.groups().count() + 1][];
        Arrays.setAll(payments, group -> group == IntervalGroups.UNUSED ? new double[0] : expected.of(group));
        return new Outlook(experience.groups(), payments, experience.longestLife() > 0);
    }

    /** The summed payments of claims in these intervals, (A.37). */
    double[] totalOf(int[] intervals) {
        int[] claims = new int[payments.length];
        for (int interval : intervals) {
            claims[groups.groupOf(interval)]++;
        }
        double[] total = new double[payments[1].length];
        for (int group = 1; group < payments.length; group++) {
            for (int period = 0; period < total.length && claims[group] > 0; period++) {
                total[period] += claims[group] * payments[group][period];
            }
        }
        return total;
    }

    /** The reserve of each claim in these intervals, (A.34). */
    DoubleStream reservesOf(int[] intervals) {
        double[] reserves = Stream.of(payments)
                .mapToDouble(row -> DoubleStream.of(row).sum())
                .toArray();
        return IntStream.of(intervals).mapToDouble(interval -> reserves[groups.groupOf(interval)]);
    }
}
