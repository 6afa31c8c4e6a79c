package org.runoff.methods.rdc.internal;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;

/** RDC with mean payments from closed claims alone: the PPCF type of computation in section 7.8. */
public final class ClosedClaimsRdc implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        return new RdcEstimate(data, Conditioning.of(arguments, false));
    }
}
