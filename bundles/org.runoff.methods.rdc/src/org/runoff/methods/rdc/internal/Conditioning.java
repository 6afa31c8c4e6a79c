package org.runoff.methods.rdc.internal;

import org.runoff.core.method.Arguments;

/**
 * How finely RDC tells claims apart, A.2.
 *
 * @param intervals the number of quantile intervals of the paid sum, q0
 * @param delayClasses the number of reporting delays that are told apart, w0
 * @param usesOpenPayments whether payments on open claims enter the means, (A.23)
 */
record Conditioning(int intervals, int delayClasses, boolean usesOpenPayments) {

    static Conditioning of(Arguments arguments, boolean usesOpenPayments) {
        int delayClasses = arguments.has("w0") ? arguments.integer("w0") : Integer.MAX_VALUE;
        return new Conditioning(arguments.integer("q0"), delayClasses, usesOpenPayments);
    }

    int delayClass(int reportingDelay) {
        return Math.min(reportingDelay, delayClasses - 1);
    }
}
