package org.runoff.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.runoff.testkit.internal.AwkwardPortfolio;
import org.runoff.testkit.internal.ContractChecks;
import org.runoff.testkit.internal.InstalledMethods;

/**
 * The tests that every reserving method must pass.
 *
 * {@snippet :
 * @TestFactory
 * List<DynamicTest> keepsTheContract() {
 *     return MethodContract.tests("additive:diagonals=3");
 * }
 * }
 */
public final class MethodContract {

    private MethodContract() {}

    /**
     * Tests that a method answers in the right shape, answers the same twice and on several threads at once, and on
     * awkward data either gives finite figures or refuses with a reason. Later releases may add tests. The claims
     * have one background column, {@code kind}.
     *
     * @param spec the method's id and arguments, as on the command line
     */
    public static List<DynamicTest> tests(String spec) {
        ContractChecks checks = new ContractChecks(InstalledMethods.bind(spec));
        List<DynamicTest> tests = new ArrayList<>();
        tests.add(dynamicTest(spec + " answers in the right shape", checks::answersInTheRightShape));
        tests.add(dynamicTest(spec + " answers the same twice", checks::answersTheSameTwice));
        tests.add(dynamicTest(spec + " is safe on several threads", checks::isSafeOnSeveralThreads));
        for (AwkwardPortfolio portfolio : AwkwardPortfolio.values()) {
            tests.add(dynamicTest(
                    spec + " copes with " + portfolio.description(), () -> checks.isFiniteOrRefuses(portfolio.data())));
        }
        return tests;
    }
}
