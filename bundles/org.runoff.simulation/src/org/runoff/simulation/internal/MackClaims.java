package org.runoff.simulation.internal;

/** Example 1: every claim is reported at once and develops by Mack's model, with lognormal increments. */
final class MackClaims implements ClaimModel {
    private static final double[] FACTORS = {1.60, 1.50, 1.40, 1.35, 1.30, 1.25, 1.20, 1.15, 1.10, 1.07, 1.01};
    private static final double[] VARIANCES = {60, 50, 40, 35, 30, 25, 20, 15, 10, 7, 1};

    @Override
    public Life life(int month, Dice dice) {
        double[] payments = new double[FACTORS.length + 1];
        payments[0] = dice.uniform(0, 100);
        double paid = payments[0];
        for (int step = 0; step < FACTORS.length; step++) {
            payments[step + 1] = dice.lognormal((FACTORS[step] - 1) * paid, VARIANCES[step] * paid);
            paid += payments[step + 1];
        }
        return new Life(0, payments);
    }
}
