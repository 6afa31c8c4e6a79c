package org.runoff.methods.internal.factors;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;

/** Chain ladder: each claim period's latest amount times the factors that lie ahead of it. */
public final class ChainLadder implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        return new ChainLadderEstimate(data, DevelopmentFactors.of(data, arguments));
    }
}
