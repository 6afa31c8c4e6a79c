package org.runoff.analysis.internal.data;

import java.util.BitSet;
import org.runoff.analysis.internal.claims.Amounts;
import org.runoff.analysis.internal.claims.Segments;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.valuation.ClaimHistories;
import org.runoff.core.internal.valuation.Valuation;

/**
 * The claims behind a study's triangles.
 *
 * @param asRead the claims as the files have them
 * @param amended what is left after exclusions, corrections and the threshold for large claims
 * @param valuation the amended claims, in the same rows, with the amounts that are developed
 * @param amounts how those amounts follow from the payments
 */
public record ClaimData(Claims asRead, Claims amended, Valuation valuation, Segments segments, Amounts amounts) {

    /** What an amended claim has been paid, at today's prices. */
    public double paid(int row) {
        return amounts.paid(amended, row, amounts.lastDay());
    }

    /** The case reserve that is part of an amended claim's developed amount. It is zero on the paid basis. */
    public double caseReserve(int row) {
        return amounts.addsCaseReserves(amended) ? amounts.caseReserve(amended, row, amounts.lastDay()) : 0;
    }

    /** The rows of the claims to be reserved that are open. */
    public BitSet openRows() {
        ClaimHistories object = valuation.object();
        BitSet open = new BitSet();
        for (int claim = 0; claim < object.size(); claim++) {
            open.set(object.row(claim), !object.isClosed(claim));
        }
        return open;
    }
}
