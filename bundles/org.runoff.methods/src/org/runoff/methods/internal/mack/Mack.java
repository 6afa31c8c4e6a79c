package org.runoff.methods.internal.mack;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;
import org.runoff.methods.internal.factors.DevelopmentFactors;

/** Chain ladder in the distribution-free model of Mack (1993, 1999). */
public final class Mack implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        return new MackEstimate(data, DevelopmentFactors.of(data, arguments), arguments);
    }
}
