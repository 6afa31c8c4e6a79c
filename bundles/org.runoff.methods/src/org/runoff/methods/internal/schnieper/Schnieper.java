package org.runoff.methods.internal.schnieper;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.ReservingMethod;
import org.runoff.core.method.Triangle;
import org.runoff.methods.internal.Volumes;

/** Schnieper (1991): new claims come in proportion to the exposure, and old ones develop in proportion to their cost. */
public final class Schnieper implements ReservingMethod {

    /** Published triangles are rounded, so their sum may be a little off. A wrong sign is off by far more. */
    private static final double ROUNDING = 0.01;

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        Triangle paid = data.paid();
        Triangle newClaims = data.triangle(Measure.NEW_CLAIM_AMOUNTS).orElseThrow();
        Triangle oldClaims = data.triangle(Measure.OLD_CLAIM_AMOUNTS).orElseThrow();
        requireSum(data, newClaims, oldClaims);
        Volumes exposures = Volumes.exposures(data)
                .or(() -> Volumes.firstReports(data))
                .or(() -> Volumes.premiums(data))
                .orElseThrow(() -> new ReservingException("It needs an exposure for each claim period. Give a file of"
                        + " exposures or premiums, or a triangle of reported claim counts."));
        return new SchnieperEstimate(
                data,
                exposures,
                new Rates(newClaims, (origin, development) -> exposures.of(origin)),
                new Rates(oldClaims, (origin, development) -> paid.cumulative(origin, development - 1)));
    }

    private static void requireSum(KnownData data, Triangle newClaims, Triangle oldClaims) {
        double gaps = 0;
        double sizes = 0;
        for (int origin = 0; origin < newClaims.origins(); origin++) {
            gaps += Math.abs(data.paid().latest(origin) - newClaims.latest(origin) - oldClaims.latest(origin));
            sizes += Math.abs(newClaims.latest(origin)) + Math.abs(oldClaims.latest(origin));
        }
        if (gaps > ROUNDING * sizes) {
            throw new ReservingException("The amounts of new and old claims do not add up to the main triangle. Give"
                    + " the old claims' increases as positive amounts: they are minus Schnieper's D.");
        }
    }
}
