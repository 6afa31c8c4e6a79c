package org.runoff.bootstrap.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;

/**
 * A method's means for some data, with the Pearson residuals and the dispersion: Björkwall, Hössjer and Ohlsson (2009),
 * (3.2) and (3.7). The arrays are laid out as {@link Cells}.
 *
 * @param cells the cells whose mean is not zero; the others have no residual, and stay zero in a pseudo-triangle
 * @param freedom the number of those cells less the number of parameters
 * @param hasOwnMeans whether the means of the past are the method's own
 */
record Fit(
        PseudoData data,
        FuturePayments future,
        double[] observed,
        double[] means,
        double[] scales,
        int[] cells,
        int freedom,
        double dispersion,
        boolean hasOwnMeans) {

    /** A mean this small beside its row's total is the rounding error of increments that cancel. */
    private static final double NEGLIGIBLE = 1e-11;

    static Fit of(PseudoData data, int power) {
        Triangle paid = data.data().paid();
        Estimate estimate = data.method().estimate(data.data());
        Optional<Triangle> own = estimate.fitted();
        Triangle fitted = own.orElseGet(() -> MultiplicativeMeans.of(paid));
        if (!fitted.hasShapeOf(paid)) {
            throw new IllegalStateException("its fitted triangle has another shape than the data.");
        }
        Cells layout = data.cells();
        double[] means = layout.amountsOf(fitted);
        if (!Arrays.stream(means).allMatch(Double::isFinite)) {
            throw new IllegalStateException("it did not give a finite mean for each known cell.");
        }
        int[] cells = IntStream.range(0, means.length)
                .filter(cell -> Math.abs(means[cell]) > NEGLIGIBLE * Math.abs(fitted.latest(layout.origin(cell))))
                .toArray();
        if (cells.length == 0) {
            throw new ReservingException("All fitted amounts are zero, so there is nothing to resample.");
        }
        int parameters = estimate.fittedParameters()
                .orElseGet(() -> distinct(cells, layout::origin) + distinct(cells, layout::development) - 1);
        if (cells.length <= parameters) {
            throw new ReservingException("The cells with a fitted amount (" + cells.length + ") are no more than the"
                    + " parameters (" + parameters + "), so they cannot show how increments vary. A bootstrap needs"
                    + " a larger triangle.");
        }
        double[] scales = Arrays.stream(means).map(mean -> scale(mean, power)).toArray();
        double[] observed = layout.amountsOf(paid);
        int freedom = cells.length - parameters;
        double squares = Arrays.stream(cells)
                .mapToDouble(cell -> Math.pow((observed[cell] - means[cell]) / scales[cell], 2))
                .sum();
        return new Fit(
                data, estimate.future(), observed, means, scales, cells, freedom, squares / freedom, own.isPresent());
    }

    private static int distinct(int[] cells, IntUnaryOperator line) {
        return (int) Arrays.stream(cells).map(line).distinct().count();
    }

    /** The root of the variance function. A negative mean varies as its size does. */
    static double scale(double mean, int power) {
        return power == 1 ? Math.sqrt(Math.abs(mean)) : Math.abs(mean);
    }

    double residual(int cell) {
        return (observed[cell] - means[cell]) / scales[cell];
    }

    /** (3.3). */
    double[] adjustedResiduals() {
        double adjustment = Math.sqrt((double) cells.length / freedom);
        return Arrays.stream(cells)
                .mapToDouble(cell -> adjustment * residual(cell))
                .toArray();
    }
}
