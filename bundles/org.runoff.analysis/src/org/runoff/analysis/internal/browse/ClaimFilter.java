package org.runoff.analysis.internal.browse;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/**
 * Which claims to list. A claim must pass every part.
 *
 * @param search text that its id or a background value holds, in any case; empty for all claims
 * @param amendedOnly whether it must be excluded or corrected
 * @param period the label of its claim period
 * @param leastPaid the least that was paid on it by the valuation date
 * @param cell a cell of a triangle that it adds to
 */
public record ClaimFilter(
        String search,
        Optional<ClaimStatus> status,
        boolean amendedOnly,
        Optional<String> period,
        Optional<String> segment,
        OptionalDouble leastPaid,
        Optional<TriangleCell> cell) {
    /** The test of all parts but the cell. */
    IntPredicate on(ClaimList claims) {
        IntPredicate test = row -> true;
        if (status.isPresent()) {
            test = test.and(row -> claims.status(row) == status.get());
        }
        if (amendedOnly) {
            test = test.and(row -> claims.isCorrected(row) || claims.status(row) == ClaimStatus.EXCLUDED);
        }
        if (period.isPresent()) {
            int wanted = claims.calendar().labels().indexOf(period.get());
            test = test.and(row -> wanted >= 0 && claims.period(row) == wanted);
        }
        if (leastPaid.isPresent()) {
            test = test.and(row -> claims.paid(row) >= leastPaid.getAsDouble());
        }
        if (segment.isPresent()) {
            test = test.and(row -> claims.isIn(segment.get(), row));
        }
        int columns = claims.backgroundColumns().size();
        return search.isEmpty() ? test : test.and(row -> isFound(claims, columns, row));
    }

    private boolean isFound(ClaimList claims, int columns, int row) {
        boolean found = holdsSearch(claims.id(row));
        for (int column = 0; !found && column < columns; column++) {
            found = holdsSearch(claims.background(column, row));
        }
        return found;
    }

    private boolean holdsSearch(String text) {
        for (int start = 0; start + search.length() <= text.length(); start++) {
            if (text.regionMatches(true, start, search, 0, search.length())) {
                return true;
            }
        }
        return false;
    }
}
