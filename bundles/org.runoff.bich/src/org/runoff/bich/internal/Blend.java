package org.runoff.bich.internal;

import org.runoff.core.internal.InputException;

/**
 * A booked reserve that is made of the run's methods.
 *
 * @param weights by method and claim period, summing to 1 in each period
 * @param typed for each claim period a figure that is booked in the weighted reserve's place, or NaN. Its error is
 *     that of the weighted reserve, shifted by the gap between the two.
 */
public record Blend(String label, double[][] weights, double[] typed) {
    public Blend {
        for (int period = 0; period < typed.length; period++) {
            double sum = 0;
            for (double[] ofMethod : weights) {
                sum += ofMethod[period];
            }
            if (!(Math.abs(sum - 1) < 1e-6)) {
                throw new InputException(
                        "The weights of claim period " + (period + 1) + " sum to " + sum + ". Make them sum to 1.");
            }
        }
    }
}
