package org.runoff.io.internal.claims;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.Limits;

class CapacityTest {

    @Test
    void twelveMillionPaymentsNeedMoreThanAQuarterOfAGigabyte() {
        Capacity.check("claims.csv", 1_000_000, 12_000_000, 1L << 30);
        InputException refusal =
                assertThrows(InputException.class, () -> Capacity.check("claims.csv", 1_000_000, 12_000_000, 1L << 28));
        assertTrue(refusal.getMessage().contains("RUNOFF_HEAP"));
    }

    @Test
    void noHeapLiftsTheLimitOnClaims() {
        InputException refusal = assertThrows(
                InputException.class, () -> Capacity.check("claims.csv", Limits.CLAIMS + 1L, 0, Long.MAX_VALUE));
        assertTrue(refusal.getMessage().contains("100,000,000 claims"));
    }
}
