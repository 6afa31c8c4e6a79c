package org.runoff.simulation.internal;

import java.util.Optional;

/** How an example's claims come about, in months. */
interface ClaimModel {
    /** The months in which claims occur: 2008-01 is 0. */
    int MONTHS = 24;

    /**
     * A claim from its report on.
     *
     * @param reportingDelay the months from the occurrence to the report
     * @param payments one amount for each month from the report to the closing
     */
    record Life(int reportingDelay, double[] payments) {}

    Life life(int month, Dice dice);

    /** The month in which the claim with this index occurs. */
    default int month(int claim, Dice dice) {
        return dice.below(MONTHS);
    }

    /** The segment of the claims that occur in a month, if the example has segments. */
    default Optional<String> segment(int month) {
        return Optional.empty();
    }
}
