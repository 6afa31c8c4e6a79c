package org.runoff.bootstrap.internal;

import java.util.Optional;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.FuturePayments;

/** A method with the data that it is to run on: the real data, or the same with other amounts. */
record PseudoData(BoundMethod method, Observations data, Cells cells, Optional<AmountSplit> split) {

    PseudoData(BoundMethod method, Observations data) {
        this(method, data, new Cells(data.paid()), AmountSplit.of(method, data));
    }

    PseudoData withAmounts(double[] amounts) {
        Observations other = data.withPaid(cells.triangleOf(amounts));
        return new PseudoData(method, split.isPresent() ? split.get().apply(other, amounts) : other, cells, split);
    }

    FuturePayments predict() throws MethodFailure {
        return method.predict(data);
    }
}
