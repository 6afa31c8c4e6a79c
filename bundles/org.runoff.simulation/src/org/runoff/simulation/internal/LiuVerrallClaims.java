package org.runoff.simulation.internal;

/** Example 2: a quarter of the claims are reported a month late, and later changes are uniform, of either sign. */
final class LiuVerrallClaims implements ClaimModel {
    /** δ of Schnieper (1991), from the second development period on. */
    private static final double[] DECREASES = {-0.40, 0.10, -0.06, -0.07, 0.05, 0.06, -0.03, -0.03, 0.02, -0.02, 0.01};

    /** τ², likewise. */
    private static final double[] VARIANCES = {0.70, 0.60, 0.50, 0.40, 0.30, 0.20, 0.10, 0.07, 0.05, 0.03, 0};

    /** Each month has the same number of claims. */
    @Override
    public int month(int claim, Dice dice) {
        return claim % MONTHS;
    }

    @Override
    public Life life(int month, Dice dice) {
        int delay = dice.choose(75, 25);
        double[] payments = new double[DECREASES.length + 1 - delay];
        payments[0] = dice.uniform(50, 70);
        double paid = payments[0];
        for (int period = 1; period < payments.length; period++) {
            int step = delay + period - 1;
            double halfRange = Math.sqrt(3 * VARIANCES[step] * Math.max(0, paid));
            payments[period] = dice.uniform(-halfRange, halfRange) - DECREASES[step] * paid;
            paid += payments[period];
        }
        return new Life(delay, payments);
    }
}
