package org.runoff.simulation.internal;

import java.util.Arrays;

/** Example 3: a lognormal cost is paid in one to nine equal instalments, whatever the reporting delay. */
final class InstalmentClaims implements ClaimModel {
    @Override
    public Life life(int month, Dice dice) {
        int delay = dice.choose(60, 20, 10, 10);
        double mean = dice.uniform(0, 100);
        double[] payments = new double[1 + dice.below(9)];
        Arrays.fill(payments, dice.lognormal(mean, mean * mean) / payments.length);
        return new Life(delay, payments);
    }
}
