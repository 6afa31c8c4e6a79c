package org.runoff.bootstrap.internal;

import java.util.Optional;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodDescriptor;
import org.runoff.core.internal.registry.Need;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.Triangle;

/**
 * Keeps the amounts of new and old claims adding up to a pseudo-triangle. A cell's change goes to the two in proportion
 * to their sizes. Without this, a method that reads them would show no estimation error.
 */
final class AmountSplit {
    private final Cells cells;
    private final double[] amounts;
    private final double[] newAmounts;

    private AmountSplit(Triangle paid, Triangle newClaims) {
        cells = new Cells(paid);
        amounts = cells.amountsOf(paid);
        newAmounts = cells.amountsOf(newClaims);
    }

    /** The split, if the method reads it. */
    static Optional<AmountSplit> of(BoundMethod method, KnownData data) {
        MethodDescriptor declared = method.descriptor();
        return declared.uses(Need.NEW_CLAIM_AMOUNTS) || declared.uses(Need.OLD_CLAIM_AMOUNTS)
                ? data.triangle(Measure.NEW_CLAIM_AMOUNTS).map(newClaims -> new AmountSplit(data.paid(), newClaims))
                : Optional.empty();
    }

    Observations apply(Observations pseudo, double[] pseudoAmounts) {
        double[] newClaims = new double[amounts.length];
        double[] oldClaims = new double[amounts.length];
        for (int cell = 0; cell < amounts.length; cell++) {
            newClaims[cell] = newAmounts[cell] + newShare(cell) * (pseudoAmounts[cell] - amounts[cell]);
            oldClaims[cell] = pseudoAmounts[cell] - newClaims[cell];
        }
        return pseudo.with(Measure.NEW_CLAIM_AMOUNTS, cells.triangleOf(newClaims))
                .with(Measure.OLD_CLAIM_AMOUNTS, cells.triangleOf(oldClaims));
    }

    private double newShare(int cell) {
        if (cells.development(cell) == 0) {
            return 1;
        }
        double size = Math.abs(newAmounts[cell]);
        return size == 0 ? 0 : size / (size + Math.abs(amounts[cell] - newAmounts[cell]));
    }
}
