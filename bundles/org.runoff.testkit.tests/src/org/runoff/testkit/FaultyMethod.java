package org.runoff.testkit;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;
import org.runoff.core.method.Triangle;

/** Breaks one clause of the contract. */
public final class FaultyMethod implements ReservingMethod {

    private int calls;
    private final Thread firstThread = Thread.currentThread();

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        Triangle paid = data.paid();
        String fault = arguments.text("fault");
        Triangle shape = fault.equals("shape") ? Triangle.ofCumulative(new double[] {1}) : paid;
        double amount = switch (fault) {
            case "state" -> calls++;
            case "thread" -> Thread.currentThread() == firstThread ? 1 : 2;
            case "division" -> 1 / paid.latest(0);
            default -> 1;
        };
        FuturePayments future = new FuturePayments(shape, shape.developments() + 1);
        future.add(0, shape.developments(), amount);
        return () -> future;
    }
}
