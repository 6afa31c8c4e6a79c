package org.runoff.methods.internal.counts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.runoff.core.method.ReservingException;

/** Arithmetic on figures by delay. The sum of two delays has the convolution of their patterns. */
final class Series {

    private Series() {}

    static double[] of(int length, IntToDoubleFunction term) {
        double[] series = new double[length];
        Arrays.setAll(series, term);
        return series;
    }

    /** A quotient that is zero where there is nothing to divide by. */
    static double ratio(double numerator, double denominator) {
        return denominator == 0 ? 0 : numerator / denominator;
    }

    /** The first terms of the convolution, as many as the two series have. */
    static double[] convolve(double[] one, double[] other) {
        double[] sums = new double[one.length];
        for (int delay = 0; delay < sums.length; delay++) {
            for (int part = 0; part <= delay; part++) {
                sums[delay] += one[delay - part] * other[part];
            }
        }
        return sums;
    }

    /** The series whose convolution with {@code known} is {@code sums}, by forward substitution. */
    static double[] deconvolve(double[] sums, double[] known) {
        if (known[0] == 0) {
            throw new ReservingException("No claim is reported, or none paid, without delay. So the reporting delay"
                    + " cannot be told from the payment delay. Use longer periods.");
        }
        double[] unknown = new double[sums.length];
        for (int delay = 0; delay < sums.length; delay++) {
            double rest = sums[delay];
            for (int part = 0; part < delay; part++) {
                rest -= known[delay - part] * unknown[part];
            }
            unknown[delay] = rest / known[0];
        }
        return unknown;
    }
}
