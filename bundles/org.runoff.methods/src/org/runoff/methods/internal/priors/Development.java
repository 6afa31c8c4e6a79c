package org.runoff.methods.internal.priors;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.methods.internal.factors.DevelopmentFactors;

/** Chain ladder's pattern, and how far along it each claim period is. */
record Development(KnownData data, DevelopmentFactors factors, double[] pattern) {

    static Development of(KnownData data, Arguments arguments) {
        DevelopmentFactors factors = DevelopmentFactors.of(data, arguments);
        return new Development(data, factors, factors.pattern());
    }

    /** The share of its ultimate that the claim period should have reached. */
    double reached(int origin) {
        return pattern[data.paid().age(origin) - 1];
    }

    /** Spreads the part of each expected ultimate that is still to come over the future development periods. */
    FuturePayments spread(double[] expected) {
        FuturePayments future = new FuturePayments(data.paid(), pattern.length);
        for (int origin = 0; origin < expected.length; origin++) {
            for (int development = data.paid().age(origin); development < pattern.length; development++) {
                future.add(origin, development, expected[origin] * (pattern[development] - pattern[development - 1]));
            }
        }
        return future;
    }
}
