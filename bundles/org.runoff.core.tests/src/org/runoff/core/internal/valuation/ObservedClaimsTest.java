package org.runoff.core.internal.valuation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.claims.ClaimsBuilder;
import org.runoff.core.internal.periods.Grain;
import org.runoff.core.internal.periods.ValuationCalendar;
import org.runoff.core.method.Cohort;

class ObservedClaimsTest {

    /** Historic claims of 1990, each given as its reporting delay followed by its yearly payments. */
    private static ClaimHistories history(double[]... claims) {
        ClaimsBuilder builder = new ClaimsBuilder();
        for (double[] claim : claims) {
            int reported = (int) claim[0];
            int row = builder.addClaim("c", day(0), day(reported), day(reported + claim.length - 2));
            for (int k = 1; k < claim.length; k++) {
                builder.addPayment(row, day(reported + k - 1), claim[k]);
            }
        }
        ValuationCalendar calendar = new ValuationCalendar(LocalDate.of(2009, 12, 31), Grain.YEAR, 5);
        return Valuation.of(builder.build(), calendar, 0, HistoryWindow.ALL).history();
    }

    private static int day(int year) {
        return (int) LocalDate.of(1990 + year, 7, 1).toEpochDay();
    }

    @Test
    void showsNothingOfAClaimsFuture() {
        ClaimHistories history = history(
                new double[] {0, 1, 2, 3, 4}, new double[] {0, 5, 6}, new double[] {0, 7, 8, 9}, new double[] {2, 10});

        ObservedClaims claims = new ObservedClaims(history, new int[][] {{0, 1, 2, 3, 0}}, new int[] {2});

        assertEquals(4, claims.size());
        assertEquals(
                List.of(true, false),
                claims.cohorts().stream().map(Cohort::isClosed).toList());
        double[][] payments = new double[3][3];
        claims.cohorts().getLast().readPayments(0, 3, payments);
        assertArrayEquals(new double[][] {{1, 7, 1}, {2, 8, 2}, {0, 0, 0}}, payments);
    }

    @Test
    void ranksAReversedPaymentWithNoPayment() {
        ClaimHistories history = history(
                new double[] {0, 0.1, 0.2, -0.3},
                new double[] {0, 0, 0, 0},
                new double[] {0, 0.3, -0.1, -0.2},
                new double[] {0, -1, 0, 0});
        ObservedClaims claims = new ObservedClaims(history, new int[][] {{0, 1, 2, 3}}, new int[] {3});

        int[][] ranks = new int[3][4];
        claims.cohorts().getFirst().readPaidRanks(0, 4, ranks);

        assertArrayEquals(new int[][] {{2, 1, 3, 0}, {3, 1, 2, 0}, {1, 1, 1, 0}}, ranks);
        assertEquals(2, claims.paidRankLimit(2));
    }
}
