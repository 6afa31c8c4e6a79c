package org.runoff.methods.internal.counts;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.Triangle;
import org.runoff.methods.internal.Phrases;
import org.runoff.methods.internal.factors.FactorNotes;

/** An estimate that follows each claim from its report to its payments, and so splits RBNS from IBNR. */
abstract class CountEstimate implements Estimate {
    final KnownData data;
    /** The number of development periods in which payments count. */
    final int horizon;

    CountEstimate(KnownData data, Arguments arguments) {
        this.data = data;
        int developments = data.paid().developments();
        // A claim reported in the last development period may be paid as long after that as any other.
        int tail = arguments.flag("tail") ? developments - 1 : 0;
        this.horizon = developments + Math.max(tail, data.tailPeriods());
    }

    /** The number of claims reported with a delay: counted, or predicted for a future cell. */
    abstract double claims(int origin, int reportingDelay);

    /** What one of those claims is expected to be paid with a further delay. */
    abstract double amountPerClaim(int origin, int reportingDelay, int paymentDelay);

    @Override
    public FuturePayments future() {
        return payments(origin -> 0);
    }

    @Override
    public Optional<FuturePayments> ibnr() {
        return Optional.of(payments(data.paid()::age));
    }

    /** Martínez-Miranda, Nielsen and Wüthrich (2012), (14) and (15), for the claims reported from some delay on. */
    private FuturePayments payments(IntUnaryOperator firstReport) {
        Triangle paid = data.paid();
        int delays = paid.developments();
        FuturePayments future = new FuturePayments(paid, horizon);
        for (int origin = 0; origin < paid.origins(); origin++) {
            for (int report = firstReport.applyAsInt(origin); report < delays; report++) {
                double claims = claims(origin, report);
                int end = claims == 0 ? 0 : Math.min(report + delays, horizon);
                for (int development = Math.max(report, paid.age(origin)); development < end; development++) {
                    future.add(origin, development, claims * amountPerClaim(origin, report, development - report));
                }
            }
        }
        return future;
    }

    /** What chain ladder on the amounts has to say, since both models start from it. */
    Stream<String> amountWarnings() {
        FactorNotes notes = new FactorNotes(Margins.factors(data.paid(), data.selections()), data);
        Triangle reported = data.triangle(Measure.REPORTED_COUNTS).orElseThrow();
        return Phrases.all(
                notes.warnings(),
                notes.zeroAmountWarning(),
                Phrases.aboutOrigins(
                        data,
                        origin -> reported.latest(origin) == 0 && data.paid().latest(origin) != 0,
                        "There are amounts but no reported claims for %s, so the reserve there is too low. Check that"
                                + " the triangles are of the same claims."))
                .stream();
    }
}
