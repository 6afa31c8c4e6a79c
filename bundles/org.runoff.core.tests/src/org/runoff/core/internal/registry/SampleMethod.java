package org.runoff.core.internal.registry;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.ReservingMethod;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;

/** Predicts its argument for the second origin, or misbehaves as told. */
public final class SampleMethod implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        String fault = arguments.has("fault") ? arguments.text("fault") : "none";
        FuturePayments future = new FuturePayments(
                "shape".equals(fault) ? Triangle.ofCumulative(new double[] {1}, new double[] {1}) : data.paid(), 2);
        future.add(
                1,
                1,
                arguments.integer("amount")
                        + data.volumes(Volume.PREMIUM).map(all -> all[1]).orElse(0.0));
        switch (fault) {
            case "nan" -> future.add(1, 1, Double.NaN);
            case "link" -> throw new NoClassDefFoundError("some/Library");
            case "throw" -> throw new ArithmeticException("/ by zero");
            case "refuse" -> throw new ReservingException("It does not apply.");
            default -> future.add(1, 1, 0);
        }
        return () -> future;
    }
}
