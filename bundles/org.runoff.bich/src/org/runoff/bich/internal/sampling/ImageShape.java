package org.runoff.bich.internal.sampling;

import java.util.Arrays;

/**
 * What an image must record. None of it changes the draws.
 *
 * @param periods the claim periods, n
 * @param horizon the development periods, n + s
 * @param lookAhead how many periods after the valuation date are summed one by one, rather than all together
 * @param listsClaims whether it keeps the numbers of the drawn claims
 */
public record ImageShape(int periods, int horizon, int lookAhead, boolean countsPayments, boolean listsClaims) {
    /** The development periods that are known at the valuation date. */
    public int age(int period) {
        return periods - period;
    }

    /** The development periods that are summed one by one. */
    int visible(int period) {
        return Math.min(horizon, age(period) + lookAhead);
    }

    /** The triangle's ages some periods after the valuation date. It gains no development periods. */
    int[] agesAfter(int elapsed) {
        int[] ages = new int[periods];
        Arrays.setAll(ages, period -> Math.min(periods, age(period) + elapsed));
        return ages;
    }
}
