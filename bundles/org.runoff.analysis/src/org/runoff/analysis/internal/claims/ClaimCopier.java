package org.runoff.analysis.internal.claims;

import org.runoff.core.internal.claims.Attribute;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.ClaimsBuilder;
import org.runoff.core.internal.claims.Ledger;

/** Builds claims from some rows of others, with the same background columns. */
final class ClaimCopier {

    private final Claims source;
    private final ClaimsBuilder builder;

    ClaimCopier(Claims source) {
        this.source = source;
        builder = new ClaimsBuilder(
                source.attributes().stream().map(Attribute::name).toList());
    }

    /** Copies a claim with its payments and case reserves. */
    void copy(int row) {
        int claim = copyWithoutAmounts(row);
        Ledger payments = source.payments();
        for (int entry = payments.start(row); entry < payments.end(row); entry++) {
            builder.addPayment(claim, payments.day(entry), payments.amount(entry));
        }
        copyCaseReserves(row, claim);
    }

    /** Copies a claim's dates and background, and gives its new row. */
    int copyWithoutAmounts(int row) {
        int claim = builder.addClaim(source.id(row), source.occurred(row), source.reported(row), source.closed(row));
        copyBackground(row, claim);
        return claim;
    }

    void copyBackground(int row, int claim) {
        for (int column = 0; column < source.attributes().size(); column++) {
            builder.setAttribute(claim, column, source.attributes().get(column).value(row));
        }
    }

    void copyCaseReserves(int row, int claim) {
        Ledger reserves = source.caseReserves();
        for (int entry = reserves.start(row); entry < reserves.end(row); entry++) {
            builder.addCaseReserve(claim, reserves.day(entry), reserves.amount(entry));
        }
    }

    ClaimsBuilder builder() {
        return builder;
    }
}
