package org.runoff.methods.internal.glm;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;

/** The estimators of Björkwall, Hössjer and Ohlsson (2009), (3.1): over-dispersed Poisson or gamma. */
public final class Glm implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        return new GlmEstimate(data, new QuasiLikelihood(data.paid(), arguments.integer("power")));
    }
}
