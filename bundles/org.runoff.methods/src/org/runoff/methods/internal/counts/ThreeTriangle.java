package org.runoff.methods.internal.counts;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.ReservingMethod;

/** Martínez-Miranda, Nielsen and Wüthrich (2012): reported counts, payment counts and amounts in one model. */
public final class ThreeTriangle implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        ThreeMargins margins = new ThreeMargins(
                data.triangle(Measure.REPORTED_COUNTS).orElseThrow(),
                data.triangle(Measure.PAYMENT_COUNTS).orElseThrow(),
                data.paid(),
                data.selections());
        return new ThreeTriangleEstimate(data, arguments, new ThreeTriangleModel(margins, ModelChoices.of(arguments)));
    }
}
