package org.runoff.core.method;

/** Mean square errors of prediction (MSEP). The total's is given apart, since the periods' errors are correlated. */
public final class PredictionError {
    private final double[] msep;
    private final double totalMsep;

    /** Creates the errors from each claim period's MSEP and the total's. These are squares, not their roots. */
    public PredictionError(double[] msep, double totalMsep) {
        this.msep = msep.clone();
        this.totalMsep = totalMsep;
    }

    /** The number of claim periods. */
    public int origins() {
        return msep.length;
    }

    /** The MSEP of a claim period's reserve. */
    public double msep(int origin) {
        return msep[origin];
    }

    /** The MSEP of the total reserve. */
    public double totalMsep() {
        return totalMsep;
    }
}
