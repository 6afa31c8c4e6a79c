package org.runoff.methods.internal.schnieper;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.Exhibit;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.PredictionError;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;
import org.runoff.methods.internal.Phrases;
import org.runoff.methods.internal.Table;
import org.runoff.methods.internal.Volumes;

/** The projection X(j) = X(j − 1)(1 − δ) + Eλ, whose second term and its later development are the IBNR. */
final class SchnieperEstimate implements Estimate {
    private final KnownData data;
    private final Volumes exposures;
    private final Rates newClaims;
    private final Rates oldClaims;
    private final FuturePayments future;

    SchnieperEstimate(KnownData data, Volumes exposures, Rates newClaims, Rates oldClaims) {
        this.data = data;
        this.exposures = exposures;
        this.newClaims = newClaims;
        this.oldClaims = oldClaims;
        this.future = project(data.paid()::latest);
    }

    private FuturePayments project(IntToDoubleFunction start) {
        Triangle paid = data.paid();
        FuturePayments payments = new FuturePayments(paid, paid.developments());
        for (int origin = 0; origin < paid.origins(); origin++) {
            double amount = start.applyAsDouble(origin);
            for (int development = paid.age(origin); development < paid.developments(); development++) {
                double increment =
                        oldClaims.expected(development, amount) + newClaims.expected(development, exposures.of(origin));
                if (!Double.isFinite(increment)) {
                    throw new ReservingException("There is no rate for development period " + (development + 1)
                            + ": in the older claim periods, amounts arise there from no exposure or no earlier"
                            + " amount. Use longer periods, or other exposures.");
                }
                payments.add(origin, development, increment);
                amount += increment;
            }
        }
        return payments;
    }

    @Override
    public FuturePayments future() {
        return future;
    }

    @Override
    public Optional<FuturePayments> ibnr() {
        return Optional.of(project(origin -> 0));
    }

    @Override
    public Optional<PredictionError> error() {
        return liuVerrall().error();
    }

    @Override
    public Optional<PredictionError> processError() {
        return error().flatMap(whole -> liuVerrall().processError());
    }

    private LiuVerrall liuVerrall() {
        return new LiuVerrall(
                future, exposures, LiuVerrall.Parameters.of(newClaims), LiuVerrall.Parameters.of(oldClaims));
    }

    @Override
    public List<String> warnings() {
        Triangle paid = data.paid();
        return Phrases.all(
                exposures.warnings(data),
                Phrases.aboutOrigins(
                        data,
                        origin -> paid.latest(origin) == 0 && paid.age(origin) < paid.developments(),
                        "The amount to date is zero for %s, so the claims reported there get no reserve."),
                Phrases.aboutDevelopments(
                        paid.developments(),
                        step -> step > 0 && !(newClaims.hasBase(step) && oldClaims.hasBase(step)),
                        "The older claim periods have no exposure or no earlier amount in %s, so that part of the"
                                + " development is taken as zero."),
                Phrases.aboutDevelopments(
                        paid.developments(),
                        step -> newClaims.leavesOut(step) || oldClaims.leavesOut(step),
                        "In %s, amounts arise from no positive exposure or earlier amount. They count in the rates"
                                + " but not in the variances, so the error may be too low."),
                Phrases.when(
                        error().isEmpty(),
                        "Liu and Verrall's error is not given: an early development period has fewer than two"
                                + " observations to estimate its variance from."),
                Phrases.ignoredSelections(data));
    }

    @Override
    public List<Exhibit> exhibits() {
        double[] newVariances = newClaims.unitVariances();
        double[] oldVariances = oldClaims.unitVariances();
        return List.of(Table.numbered("Development period", 2, data.paid().developments() - 1)
                .with("New claims, λ", row -> newClaims.at(row + 1))
                .with("σ", row -> Math.sqrt(newVariances[row + 1]))
                .with("Growth of old claims, −δ", row -> oldClaims.at(row + 1))
                .with("τ", row -> Math.sqrt(oldVariances[row + 1]))
                .as(
                        Exhibit.Style.TABLE,
                        "Schnieper's parameters",
                        "New claims cost λ times the " + exposures.name()
                                + ". Old claims grow by −δ times the cumulative amount."));
    }
}
