package org.runoff.methods.rdc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.registry.MethodReport;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.FuturePayments;

class RdcTest {

    private static MethodReport report(String spec, int n, List<PlainClaim> claims) throws MethodFailure {
        return MethodCatalog.installed()
                .bind(spec)
                .report(PlainClaim.valuation(claims, n, 0).observations());
    }

    /**
     * Past duration 1, one of three claims at risk closes in period 2, so p2 = 1/3 and p3 = 2/3. The claim that is open
     * after period 2 must live for 3, so µ22 = 10, µ32 = (20 + 40)/2 and µ33 = 30. The youngest claim's reserve is
     * 10/3 + 2/3 × (30 + 30), and the open one's is 30.
     */
    @Test
    void matchesACaseWorkedOnPaper() throws MethodFailure {
        List<PlainClaim> claims = List.of(
                PlainClaim.of(1, 1, 5, 10),
                PlainClaim.of(1, 1, 5, 20, 30),
                PlainClaim.of(2, 1, 5, 40, 999),
                PlainClaim.of(3, 1, 5, 999));

        FuturePayments future = report("rdc:q0=1", 3, claims).future();

        assertEquals(30, future.reserve(1), 1e-12);
        assertEquals(10 / 3.0 + 20, future.amount(2, 1), 1e-12);
        assertEquals(20, future.amount(2, 2), 1e-12);
        assertEquals(
                10 / 3.0 + 2 * 50 / 3.0,
                report("ppcf-closed:q0=1", 3, claims).future().reserve(2),
                1e-12);
    }

    /** Every claim pays 1 in each of 150 periods, which takes several passes and several batches a cohort. */
    @Test
    void givesLongIdenticalLivesExactlyWhatRemains() throws MethodFailure {
        int n = 150;
        List<PlainClaim> claims = new ArrayList<>();
        for (int period = 1; period <= n; period++) {
            for (int claim = 0; claim < (period == 1 ? 500 : 8); claim++) {
                double[] payments = new double[n];
                Arrays.fill(payments, 1);
                payments[0] = claim % 8;
                claims.add(PlainClaim.of(period, 1, payments));
            }
        }

        FuturePayments future = report("rdc:q0=8", n, claims).future();

        for (int origin = 1; origin < n; origin++) {
            assertEquals(8.0 * origin, future.reserve(origin), 1e-8);
        }
    }

    @Test
    void countsTheOpenClaimsThatItCannotReserve() throws MethodFailure {
        List<PlainClaim> claims = List.of(PlainClaim.of(1, 1, 5, 5, 5), PlainClaim.of(1, 2, 5, 5));

        MethodReport report = report("rdc", 2, claims);

        assertEquals(0, report.future().totalReserve());
        assertTrue(report.warnings().getFirst().startsWith("Open claims that get no reserve: 2."));
    }

    @Test
    void saysWhatFallsAfterTheTriangle() throws MethodFailure {
        List<PlainClaim> claims = List.of(PlainClaim.of(1, 1, 5, 70), PlainClaim.of(1, 2, 5, 999));

        MethodReport report = report("rdc:w0=1", 2, claims);

        assertEquals(70, report.future().amount(0, 2));
        assertTrue(report.warnings().getFirst().startsWith("70 of the reserve falls after development period 2"));
    }

    @Test
    void refusesATail() {
        Observations data =
                PlainClaim.valuation(List.of(PlainClaim.of(1, 1, 5)), 2, 1).observations();

        MethodFailure failure = assertThrows(
                MethodFailure.class, () -> MethodCatalog.installed().bind("rdc").predict(data));

        assertTrue(failure.getMessage().contains("cannot take a tail"));
    }
}
