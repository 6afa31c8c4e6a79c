package org.runoff.core.method;

/**
 * A way to predict future payments, contributed to the extension point {@code org.runoff.core.reservingMethods}.
 *
 * <p>One instance serves all threads, and a bootstrap calls it thousands of times with resampled data that it cannot
 * tell from the real. So it keeps no state, and gives the same answer to the same question.
 */
@FunctionalInterface
public interface ReservingMethod {

    /**
     * Predicts the payments after the valuation date.
     *
     * @param data what is known at the valuation date; it holds all that the method declares as required
     * @param arguments the declared parameters' values, already checked against their types and ranges
     * @throws ReservingException if the method does not apply to this data
     */
    Estimate estimate(KnownData data, Arguments arguments);
}
