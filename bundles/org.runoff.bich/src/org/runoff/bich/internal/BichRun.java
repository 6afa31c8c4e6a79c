package org.runoff.bich.internal;

import java.util.List;
import org.runoff.bich.internal.result.BichResult;
import org.runoff.bich.internal.result.MethodResult;
import org.runoff.bich.internal.result.Percentiles;
import org.runoff.bich.internal.statistics.Column;

/**
 * A finished run, which still has its images' figures. Methods count in the order in which they were given, and a row
 * is a claim period or, after the last of them, the total.
 */
public final class BichRun {
    private final BichResult result;
    private final List<Column> columns;

    BichRun(BichResult result, List<Column> columns) {
        this.result = result;
        this.columns = columns;
    }

    public BichResult result() {
        return result;
    }

    /** The errors of a blend, from the same images. */
    public MethodResult blend(Blend blend) {
        if (blend.weights().length != columns.size()
                || blend.typed().length != result.total().outcomes().size() - 1) {
            throw new IllegalArgumentException("A blend needs a weight for each method and claim period");
        }
        return Column.blend(blend.label(), columns, blend.weights(), blend.typed())
                .result();
    }

    /** The predictive distribution under a method that did not fail: one outcome for each image, ascending. */
    public double[] outcomes(int method, int row) {
        return columns.get(method).outcomes(row);
    }

    /** Where a real outcome falls in that distribution, from 0 to 100. */
    public double percentileOf(int method, int row, double actual) {
        return Percentiles.levelOf(actual, outcomes(method, row));
    }
}
