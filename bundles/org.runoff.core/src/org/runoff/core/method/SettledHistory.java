package org.runoff.core.method;

/** The claims of periods that have run off, summed by development period: the set Z of Rosenlund (2012). */
public final class SettledHistory {
    private final double[] reported;
    private final double[] paid;

    /** Creates the totals from the claims reported and the amounts paid in each development period. */
    public SettledHistory(double[] reported, double[] paid) {
        if (reported.length != paid.length) {
            throw new IllegalArgumentException("Counts and amounts must cover the same development periods");
        }
        this.reported = reported.clone();
        this.paid = paid.clone();
    }

    /** The number of development periods, a tail included. */
    public int developments() {
        return paid.length;
    }

    /** The number of claims reported in a development period. */
    public double reported(int development) {
        return reported[development];
    }

    /** The amount paid in a development period. */
    public double paid(int development) {
        return paid[development];
    }
}
