package org.runoff.core.method;

import java.util.List;
import java.util.Optional;

/**
 * The reported claims as they are known at the valuation date. They come in cohorts and are read in bulk, so that a
 * method can pass over a million claims in each repetition of a bootstrap.
 *
 * <p>The order of the claims is that of the cohorts, and within a cohort its own.
 *
 * @noimplement Runoff provides this, and may add methods to it.
 */
public interface KnownClaims {

    /** The number of claims. */
    int size();

    /** The cohorts, none of them empty, ordered by claim period and then by reporting delay. */
    List<Cohort> cohorts();

    /** A bound that every rank of {@link Cohort#readPaidRanks} in this period since the report lies below. */
    int paidRankLimit(int period);

    /** Each claim's value in a further column of the claim file, if that column was read. */
    Optional<List<String>> background(String column);
}
