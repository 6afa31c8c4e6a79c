package org.runoff.simulation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.claims.Attribute;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.core.internal.periods.Grain;
import org.runoff.core.internal.periods.ValuationCalendar;
import org.runoff.core.internal.valuation.ClaimHistories;
import org.runoff.core.internal.valuation.HistoryWindow;
import org.runoff.core.internal.valuation.Valuation;

/** The expected values follow from the descriptions in Rosenlund (2012), sections 7.3 to 7.6. */
class ExampleTest {
    private static final int CLAIMS = 48_000;

    /** Every claim, run off, with its occurrence in months since 2008-01. */
    private static ClaimHistories runOff(int example) {
        ValuationCalendar later = new ValuationCalendar(LocalDate.of(2011, 12, 31), Grain.MONTH, 48);
        return Valuation.of(Example.numbered(example).simulate(CLAIMS, 1), later, 0, HistoryWindow.ALL)
                .object();
    }

    private static void assertMean(double expected, DoubleStream sample) {
        double[] values = sample.toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                .map(value -> Math.pow(value - mean, 2))
                .average()
                .orElseThrow();
        assertEquals(expected, mean, 4 * Math.sqrt(variance / values.length));
    }

    private static double cost(ClaimHistories claims, int claim) {
        return IntStream.range(0, claims.life(claim))
                .mapToDouble(period -> claims.payment(claim, period))
                .sum();
    }

    private static IntStream all(ClaimHistories claims) {
        return IntStream.range(0, claims.size());
    }

    @Test
    void firstExampleDevelopsByMacksFactorsAndVariances() {
        ClaimHistories claims = runOff(1);
        assertTrue(all(claims).allMatch(claim -> claims.reportingDelay(claim) == 0 && claims.life(claim) == 12));
        double ultimate = 50 * 1.6 * 1.5 * 1.4 * 1.35 * 1.3 * 1.25 * 1.2 * 1.15 * 1.1 * 1.07 * 1.01;
        assertMean(ultimate, all(claims).mapToDouble(claim -> cost(claims, claim)));
        assertMean(
                60 * 50,
                all(claims)
                        .mapToDouble(claim -> Math.pow(claims.payment(claim, 1) - 0.6 * claims.payment(claim, 0), 2)));
    }

    @Test
    void secondExampleHasEqualMonthsAndEndsInPeriodTwelve() {
        ClaimHistories claims = runOff(2);
        assertEquals(
                CLAIMS / 24,
                all(claims).filter(claim -> claims.claimPeriod(claim) == 17).count());
        assertTrue(all(claims).allMatch(claim -> claims.reportingDelay(claim) + claims.life(claim) == 12));
        assertMean(0.25, all(claims).mapToDouble(claims::reportingDelay));
        double later = 0.9 * 1.06 * 1.07 * 0.95 * 0.94 * 1.03 * 1.03 * 0.98 * 1.02 * 0.99;
        assertMean(60 * (0.75 * 1.4 + 0.25) * later, all(claims).mapToDouble(claim -> cost(claims, claim)));
        assertMean(
                0.7 * 60,
                all(claims)
                        .filter(claim -> claims.reportingDelay(claim) == 0)
                        .mapToDouble(claim -> Math.pow(claims.payment(claim, 1) - 0.4 * claims.payment(claim, 0), 2)));
    }

    @Test
    void thirdExamplePaysEqualInstalments() {
        ClaimHistories claims = runOff(3);
        assertTrue(all(claims)
                .allMatch(claim -> claims.payment(claim, 0) == claims.payment(claim, claims.life(claim) - 1)));
        assertMean(11.5, all(claims).mapToDouble(claims::claimPeriod));
        assertMean(0.7, all(claims).mapToDouble(claims::reportingDelay));
        assertMean(5, all(claims).mapToDouble(claims::life));
        assertMean(50, all(claims).mapToDouble(claim -> cost(claims, claim)));
        assertMean(2 * 10_000 / 3.0, all(claims).mapToDouble(claim -> Math.pow(cost(claims, claim), 2)));
    }

    @ParameterizedTest
    @CsvSource({"1, 5.7, 0.7, 5, 100, 1.1", "2, 3.15, 0.45, 5, 125, 0.9"})
    void fourthExampleHasTwoSeasons(
            String segment, double meanLife, double meanDelay, int life, double firstPayment, double growthIfLate) {
        ClaimHistories claims = runOff(4);
        Attribute column = claims.source().attribute(Example.SEGMENT_COLUMN).orElseThrow();
        int[] own = all(claims)
                .filter(claim -> column.value(claims.row(claim)).equals(segment))
                .toArray();
        assertTrue(IntStream.of(own).allMatch(claim -> claims.claimPeriod(claim) % 12 < 3 == segment.equals("1")));
        assertMean(meanLife, IntStream.of(own).mapToDouble(claims::life));
        assertMean(meanDelay, IntStream.of(own).mapToDouble(claims::reportingDelay));
        assertMean(
                firstPayment,
                IntStream.of(own)
                        .filter(claim -> claims.life(claim) == life)
                        .mapToDouble(claim -> claims.payment(claim, 0)));
        assertMean(
                growthIfLate,
                IntStream.of(own)
                        .filter(claim -> claims.reportingDelay(claim) == 1 && claims.payment(claim, 0) > 1)
                        .mapToDouble(claim -> claims.payment(claim, 1) / claims.payment(claim, 0)));
    }

    @Test
    void seedDecidesTheClaims() {
        assertArrayEquals(amounts(7), amounts(7));
        assertFalse(Arrays.equals(amounts(7), amounts(8)));
    }

    private static double[] amounts(long seed) {
        Ledger payments = Example.MACK.simulate(10, seed).payments();
        return IntStream.range(0, payments.end(9)).mapToDouble(payments::amount).toArray();
    }

    @Test
    void refusesWhatItCannotSimulate() {
        assertThrows(InputException.class, () -> Example.numbered(5));
        assertThrows(InputException.class, () -> Example.MACK.simulate(0, 1));
        assertThrows(InputException.class, () -> Example.MACK.simulate(Integer.MAX_VALUE, 1));
    }
}
