package org.runoff.bich.internal.sampling;

import java.util.Optional;
import org.runoff.core.internal.valuation.ClaimHistories;

/**
 * Historic claims with one reporting delay, few enough to stay in the processor's cache.
 *
 * @param first the number of claims in the blocks before it
 * @param claims each row's number among the claim histories
 * @param width the periods from the report to the latest payment of any of them
 */
record Block(
        int first,
        int[] claims,
        int reportingDelay,
        int width,
        RowPicker picker,
        Remainders amounts,
        Optional<Remainders> paymentCounts) {

    static Block of(ClaimHistories histories, int first, int[] claims, int width, boolean countsPayments) {
        return new Block(
                first,
                claims,
                histories.reportingDelay(claims[0]),
                width,
                new RowPicker(claims.length),
                new Remainders(claims, width, histories::life, histories::payment),
                countsPayments
                        ? Optional.of(new Remainders(claims, width, histories::life, histories::paymentCount))
                        : Optional.empty());
    }

    int size() {
        return claims.length;
    }

    int end() {
        return first + claims.length;
    }
}
