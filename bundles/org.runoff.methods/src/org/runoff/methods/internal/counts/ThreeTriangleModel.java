package org.runoff.methods.internal.counts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** All parameters of the three-triangle model. Sizes are at the price level of the base period, where ν is 1. */
final class ThreeTriangleModel {
    final ThreeMargins margins;
    final ModelChoices choices;
    final PaymentDelays delays;
    /** µ, by the delay that the size of a payment depends on. */
    final double[] meanSizes;
    /** πµ by (12), or βµ by (13). */
    private final double[] costs;

    ThreeTriangleModel(ThreeMargins margins, ModelChoices choices) {
        this.margins = margins;
        this.choices = choices;
        this.delays = new PaymentDelays(margins, choices);
        this.costs = Series.deconvolve(margins.amounts.shares(), otherPattern());
        this.meanSizes = perPayment(costs);
    }

    /** The share of the estimated cost that falls on delays with no payments, or no reports, and so is left out. */
    double droppedShare() {
        double dropped = IntStream.range(0, costs.length)
                .filter(delay -> sizePattern()[delay] == 0)
                .mapToDouble(delay -> costs[delay])
                .sum();
        return Series.ratio(dropped, Arrays.stream(costs).sum());
    }

    /** The pattern of the delay that sizes depend on: π under (10), and β under (11). */
    private double[] sizePattern() {
        return choices.sizeByPaymentDelay() ? delays.frequencies : margins.reports.shares();
    }

    private double[] otherPattern() {
        return choices.sizeByPaymentDelay() ? margins.reports.shares() : delays.frequencies;
    }

    private double[] perPayment(double[] products) {
        return Series.of(products.length, delay -> Series.ratio(products[delay], sizePattern()[delay]));
    }

    /** Where a payment's mean and variance stand in {@link #meanSizes} and {@link #secondMoments()}. */
    int sizeClass(int reportingDelay, int paymentDelay) {
        return choices.sizeByPaymentDelay() ? paymentDelay : reportingDelay;
    }

    /** s², the mean square of a payment: (21) solved as in (19). It may come out below µ², or negative. */
    double[] secondMoments() {
        double[] frequencies = delays.frequencies;
        double[] reports = margins.reports.shares();
        int length = frequencies.length;
        // The part of (21) that comes from the number of reports being random: the convolution of β and (πµ)².
        IntToDoubleFunction square = delay -> meanSizes[delay] * meanSizes[delay];
        IntToDoubleFunction byReport = choices.sizeByPaymentDelay() ? delay -> 1 : square;
        IntToDoubleFunction byPayment = choices.sizeByPaymentDelay() ? square : delay -> 1;
        double[] fromReports = Series.convolve(
                Series.of(length, delay -> reports[delay] * byReport.applyAsDouble(delay)),
                Series.of(length, delay -> frequencies[delay] * frequencies[delay] * byPayment.applyAsDouble(delay)));
        double[] variances = margins.amountVariances();
        return perPayment(
                Series.deconvolve(Series.of(length, delay -> variances[delay] - fromReports[delay]), otherPattern()));
    }

    /** s² − µ², the variance of a payment. */
    double[] sizeVariances() {
        double[] moments = secondMoments();
        return Series.of(moments.length, delay -> moments[delay] - meanSizes[delay] * meanSizes[delay]);
    }
}
