package org.runoff.simulation.internal;

import java.util.Optional;

/** Example 4: claims of January to March differ from the rest, and each payment sets the mean of the next. */
final class SeasonalClaims implements ClaimModel {
    @Override
    public Optional<String> segment(int month) {
        return Optional.of(isFirstQuarter(month) ? "1" : "2");
    }

    @Override
    public Life life(int month, Dice dice) {
        if (isFirstQuarter(month)) {
            int delay = dice.choose(60, 20, 10, 10);
            int life = 1 + dice.choose(0, 0, 30, 10, 10, 10, 10, 10, 20);
            return new Life(delay, payments(life, 100 * Math.sqrt(life - 1), 1 + 0.1 * delay, dice));
        }
        int delay = dice.choose(70, 15, 15);
        int life = 1 + dice.choose(0, 60, 10, 10, 5, 5, 10);
        // The paper prints 100 for 500, which would give a fifth of the reserves in its Table 6.
        return new Life(delay, payments(life, 500 / Math.sqrt(life - 1), 1 - 0.1 * delay, dice));
    }

    private static boolean isFirstQuarter(int month) {
        return month % 12 < 3;
    }

    private static double[] payments(int life, double greatestMean, double growth, Dice dice) {
        double[] payments = new double[life];
        double mean = dice.uniform(0, greatestMean);
        for (int period = 0; period < life; period++) {
            payments[period] = dice.lognormal(mean, mean * mean);
            mean = growth * payments[period];
        }
        return payments;
    }
}
