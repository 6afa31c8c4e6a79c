package org.runoff.journeys;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;
import org.runoff.core.method.Triangle;

/** A third party's method: each claim period that has not run off pays a share of its amount once more. */
public final class FlatShare implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        Triangle paid = data.paid();
        FuturePayments future = new FuturePayments(paid, paid.developments());
        for (int origin = 0; origin < paid.origins(); origin++) {
            if (paid.age(origin) < paid.developments()) {
                future.add(origin, paid.age(origin), arguments.decimal("share") * paid.latest(origin));
            }
        }
        return () -> future;
    }
}
