package org.runoff.methods.rdc.internal;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;

/** Reserve by Detailed Conditioning: Appendix A, with the merged intervals of B.5. */
public final class Rdc implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        return new RdcEstimate(data, Conditioning.of(arguments, true));
    }
}
