package org.runoff.analysis.internal.data;

import org.runoff.core.internal.InputException;

/** What follows when incurred cost is developed in place of payments. */
final class IncurredBasis {

    static final String WITHOUT_CASE_RESERVES = "The amounts are taken as incurred cost. So \"paid\" is the cost"
            + " incurred so far, and a reserve is its predicted change: add the case reserves to it.";

    private IncurredBasis() {}

    static InputException hasNoCashFlows() {
        return new InputException("Changes in incurred cost do not tell when money is paid, so they can be neither"
                + " discounted nor raised for future inflation. Use the paid basis for that.");
    }
}
