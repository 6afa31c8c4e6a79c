package org.runoff.methods.internal.factors;

/** One claim period's cumulative amounts at the start and the end of a development step. */
public record LinkRatio(int origin, int step, double from, double to) {

    public double value() {
        return to / from;
    }
}
