package org.runoff.methods.rdc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.registry.MethodReport;
import org.runoff.core.method.FuturePayments;

class PpcfTest {
    private static final List<PlainClaim> CLAIMS = List.of(
            PlainClaim.of(0, 1, 10, 20, 30),
            PlainClaim.of(0, 2, 40, 50),
            PlainClaim.of(1, 1, 10, 20),
            PlainClaim.of(2, 1, 10, 999),
            PlainClaim.of(2, 1, 10),
            PlainClaim.of(2, 1, 10));

    private static MethodReport report(List<PlainClaim> claims, int tail) throws MethodFailure {
        return MethodCatalog.installed()
                .bind("ppcf")
                .report(PlainClaim.valuation(claims, 2, tail).observations());
    }

    /** Z is the first three claims, cut after period 2: K2 = 2, E2 = 20 + 40 + 20, and M2 = 3. */
    @Test
    void isReportedClaimsTimesTheHistorysRemainderPerKnownClaim() throws MethodFailure {
        MethodReport report = report(CLAIMS, 0);

        assertEquals(0, report.future().reserve(0));
        assertEquals(3 * 80 / 2.0, report.future().reserve(1), 1e-12);
        assertEquals(List.of(), report.warnings());
    }

    /** Z is the first two claims, uncut: K1 = 2 and E1 = 80; K2 = 1 and E2 = 140. */
    @Test
    void takesATailFromTheHistory() throws MethodFailure {
        FuturePayments future = report(CLAIMS, 1).future();

        assertEquals(80 / 2.0, future.reserve(0), 1e-12);
        assertEquals(3 * 140.0, future.reserve(1), 1e-12);
    }

    @Test
    void warnsWhenTheClaimsCostMoreThanTheHistorys() throws MethodFailure {
        List<PlainClaim> claims = List.of(PlainClaim.of(1, 1, 10, 10), PlainClaim.of(2, 1, 40, 40));

        assertTrue(report(claims, 0).warnings().getFirst().contains("200%"));
    }

    @Test
    void refusesWithoutAHistory() {
        MethodFailure failure = assertThrows(MethodFailure.class, () -> report(List.of(PlainClaim.of(2, 1, 5)), 0));

        assertTrue(failure.isRefusal() && failure.getMessage().contains("2002"));
    }
}
