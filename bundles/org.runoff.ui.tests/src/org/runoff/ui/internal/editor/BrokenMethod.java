package org.runoff.ui.internal.editor;

import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingMethod;

/** A method with a fault. */
public final class BrokenMethod implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        throw new ArithmeticException("out of order");
    }
}
