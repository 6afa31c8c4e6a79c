package org.runoff.core.internal.claims;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.InputException;

class ClaimsBuilderTest {

    @Test
    void ordersEachClaimsEntriesByDayAndKeepsTheOrderWithinADay() {
        ClaimsBuilder builder = new ClaimsBuilder();
        int first = builder.addClaim("007", -10, -10, Claims.OPEN);
        int second = builder.addClaim("7", 0, 0, 9);
        builder.addPayment(first, 5, 30);
        builder.addPayment(second, 1, 99);
        builder.addPayment(first, -2, 10);
        builder.addPayment(first, 5, 20);

        Ledger payments = builder.build().payments();

        assertArrayEquals(
                new double[] {10, 30, 20, 99},
                IntStream.range(0, 4).mapToDouble(payments::amount).toArray());
        assertEquals(10, payments.sumAt(first, 4));
        assertEquals(99, payments.sumAt(second, 1));
    }

    @Test
    void losesNothingAcrossPages() {
        ClaimsBuilder builder = new ClaimsBuilder(List.of("Line"));
        IntStream.range(0, 100).forEach(claim -> builder.addClaim("c" + claim, 0, 0, Claims.OPEN));
        IntStream.range(0, 50_000).forEach(entry -> builder.addPayment(entry % 100, 50_000 - entry, 1));
        builder.setAttribute(3, 0, "motor");

        Claims claims = builder.build();

        assertEquals(500, claims.payments().sumAt(99, 50_000));
        assertEquals("motor", claims.attribute("LINE").orElseThrow().value(3));
        assertEquals("", claims.attribute("line").orElseThrow().value(99));
    }

    @Test
    void refusesEventsBeforeTheOccurrence() {
        ClaimsBuilder builder = new ClaimsBuilder();
        int claim = builder.addClaim("A", 10, 10, Claims.OPEN);

        assertThrows(InputException.class, () -> builder.addClaim("B", 10, 9, Claims.OPEN));
        assertEquals(
                "Claim A was paid on 1970-01-10, before it occurred on 1970-01-11. Correct one of the dates.",
                assertThrows(InputException.class, () -> builder.addPayment(claim, 9, 1))
                        .getMessage());
    }
}
