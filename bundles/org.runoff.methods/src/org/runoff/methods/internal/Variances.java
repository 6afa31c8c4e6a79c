package org.runoff.methods.internal;

/** The variances of the development steps that have too few observations to give one. */
public final class Variances {

    private Variances() {}

    /**
     * Fills each NaN from the two steps before it, by the rule of Mack (1993), or from the one step before it where
     * there is no other. With none before it stays NaN: the later steps vary less, and would understate it.
     */
    public static double[] completed(double[] estimated) {
        double[] variances = estimated.clone();
        for (int step = 1; step < variances.length; step++) {
            if (Double.isNaN(variances[step])) {
                variances[step] = next(step > 1 ? variances[step - 2] : Double.NaN, variances[step - 1]);
            }
        }
        return variances;
    }

    private static double next(double earlier, double last) {
        if (Double.isNaN(earlier)) {
            return last;
        }
        return last < earlier ? last * last / earlier : earlier;
    }

    /** The variance of {@code weight} times a variable. With no weight, the variable's variance need not be known. */
    public static double scaled(double weight, double variance) {
        return weight == 0 ? 0 : weight * weight * variance;
    }
}
