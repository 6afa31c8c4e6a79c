package org.example.additive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;
import org.runoff.testkit.MethodContract;
import org.runoff.testkit.TestData;

class AdditiveMethodTest {

    private final TestData data = TestData.of(Triangle.ofIncremental(new double[][] {{50, 20, 10}, {90, 70}, {160}}))
            .with(Volume.PREMIUM, 100, 200, 300);

    @TestFactory
    List<DynamicTest> keepsTheContract() {
        return MethodContract.tests("additive");
    }

    @TestFactory
    List<DynamicTest> keepsTheContractOnPremiums() {
        return MethodContract.tests("additive:volume=premium,diagonals=2");
    }

    @Test
    void appliesEachPeriodsLossRatioToThePremium() {
        FuturePayments future = data.estimate("additive:volume=premium").future();

        // The loss ratios of the second and third periods are 90/300 and 10/100.
        assertEquals(200 * 0.1, future.reserve(1), 1e-9);
        assertEquals(300 * (0.3 + 0.1), future.reserve(2), 1e-9);
    }

    @Test
    void canRestOnTheLatestDiagonalAlone() {
        FuturePayments future =
                data.estimate("additive:volume=premium,diagonals=1").future();

        assertEquals(300 * (70.0 / 200 + 0.1), future.reserve(2), 1e-9);
    }

    @Test
    void refusesAVolumeThatTheDataLacks() {
        assertThrows(ReservingException.class, () -> data.estimate("additive:volume=exposure"));
    }
}
