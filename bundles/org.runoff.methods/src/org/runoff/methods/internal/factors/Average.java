package org.runoff.methods.internal.factors;

/** How the link ratios of a development period are averaged. */
public enum Average {
    /** Weighted by the cumulative amount that each starts from: α = 1 in Mack (1999). */
    VOLUME,
    /** With equal weights: α = 0. */
    SIMPLE;

    /** The weight of a ratio that starts from this amount. Its variance is σ² over the weight's size. */
    public double weight(double from) {
        return this == VOLUME || from == 0 ? from : 1;
    }
}
