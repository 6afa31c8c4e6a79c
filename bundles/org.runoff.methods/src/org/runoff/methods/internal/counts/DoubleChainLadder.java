package org.runoff.methods.internal.counts;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.ReservingMethod;
import org.runoff.core.method.Triangle;

/** Martínez-Miranda, Nielsen and Verrall (2012): chain ladder on the reported counts and on the amounts. */
public final class DoubleChainLadder implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        Triangle reported = data.triangle(Measure.REPORTED_COUNTS).orElseThrow();
        return new DclEstimate(data, arguments, DclModel.of(reported, data.paid(), data.selections()));
    }
}
