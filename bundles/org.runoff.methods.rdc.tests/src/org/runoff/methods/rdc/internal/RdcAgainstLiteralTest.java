package org.runoff.methods.rdc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.registry.MethodReport;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.FuturePayments;

class RdcAgainstLiteralTest {

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesOnEveryCellAndClaim(int seed) throws MethodFailure {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(1, 9);
        int q0 = List.of(1, 2, 3, 7, 50, 1000).get(random.nextInt(6));
        int w0 = random.nextInt(1, n + 1);
        boolean usesOpenPayments = random.nextInt(4) > 0;
        List<PlainClaim> claims = portfolio(random, n);
        Observations data = PlainClaim.valuation(claims, n, 0).observations();

        MethodReport fast = MethodCatalog.installed()
                .bind((usesOpenPayments ? "rdc" : "ppcf-closed") + ":q0=" + q0 + ",w0=" + w0)
                .report(data);

        LiteralRdc literal = new LiteralRdc(claims, n, q0, w0, usesOpenPayments);
        double[][] cells = unreported(literal, n);
        assertCells(cells, fast.ibnr().orElseThrow());
        int[] rows = data.observedClaims().orElseThrow().rows();
        for (int k = 0; k < rows.length; k++) {
            PlainClaim claim = claims.get(rows[k]);
            double[] expected = literal.expectedPayments(claim);
            assertClose(Arrays.stream(expected).sum(), fast.claimReserves().orElseThrow()[k]);
            for (int h = 1; h <= n; h++) {
                cells[claim.period()][claim.delay() + h - 1] += expected[h];
            }
        }
        assertCells(cells, fast.future());
    }

    /** Ties, nil claims, recoveries, late reports, and lives that are far shorter or longer than the triangle. */
    private static List<PlainClaim> portfolio(SplittableRandom random, int n) {
        int longestDelay = random.nextInt(1, n + 1);
        int longestLife = random.nextInt(1, n + 3);
        List<PlainClaim> claims = new ArrayList<>();
        for (int left = random.nextInt(1, 400); left > 0; left--) {
            double[] payments = new double[random.nextInt(1, longestLife + 1)];
            if (random.nextInt(6) > 0) {
                Arrays.setAll(payments, h -> payment(random));
            }
            claims.add(PlainClaim.of(random.nextInt(1, n + 1), random.nextInt(1, longestDelay + 1), payments));
        }
        return claims;
    }

    /** Multiples of 1/64 add exactly, so that the literal sums tie where they should. */
    private static double payment(SplittableRandom random) {
        return switch (random.nextInt(10)) {
            case 0, 1 -> 0;
            case 2, 3 -> 100;
            case 4 -> -random.nextInt(3_000) / 64.0;
            default -> random.nextInt(30_000) / 64.0;
        };
    }

    /** (A.33). */
    private static double[][] unreported(LiteralRdc literal, int n) {
        double[][] cells = new double[n + 1][2 * n + 1];
        for (int w = 2; w <= n; w++) {
            double[] expected = literal.expectedPaymentsOfUnreported(w);
            for (int i = n - w + 2; i <= n; i++) {
                for (int h = 1; h <= n; h++) {
                    cells[i][w + h - 1] += literal.expectedReports(i, w) * expected[h];
                }
            }
        }
        return cells;
    }

    private static void assertCells(double[][] expected, FuturePayments actual) {
        for (int i = 1; i < expected.length; i++) {
            for (int j = 1; j < expected[i].length; j++) {
                assertClose(expected[i][j], actual.amount(i - 1, j - 1));
            }
        }
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.max(100, Math.abs(expected)));
    }
}
