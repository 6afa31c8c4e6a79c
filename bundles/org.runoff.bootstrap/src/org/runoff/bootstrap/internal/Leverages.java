package org.runoff.bootstrap.internal;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;

/** The diagonal of the log-linear model's hat matrix: Björkwall, Hössjer and Ohlsson (2009), (3.5) and (3.6). */
final class Leverages {
    /** Smaller singular values, beside the largest, belong to parameters that the cells do not determine. */
    private static final double SINGULAR = 1e-13;

    private static final double EXACT_FIT = 1 - 1e-7;

    private final Fit fit;
    private final int origins;
    private final double[] singularValues;
    private final double[][] directions;

    Leverages(Fit fit) {
        this.fit = fit;
        Triangle shape = fit.future().known();
        origins = shape.origins();
        int parameters = origins + shape.developments();
        RealMatrix information = MatrixUtils.createRealMatrix(parameters, parameters);
        for (int cell : fit.cells()) {
            for (int one : parametersOf(cell)) {
                for (int other : parametersOf(cell)) {
                    information.addToEntry(one, other, weight(cell));
                }
            }
        }
        SingularValueDecomposition decomposition = new SingularValueDecomposition(information);
        singularValues = decomposition.getSingularValues();
        directions = decomposition.getVT().getData();
    }

    private int[] parametersOf(int cell) {
        Cells layout = fit.data().cells();
        return new int[] {layout.origin(cell), origins + layout.development(cell)};
    }

    private double weight(int cell) {
        return Math.pow(fit.means()[cell] / fit.scales()[cell], 2);
    }

    double of(int cell) {
        int[] parameters = parametersOf(cell);
        double sum = 0;
        for (int rank = 0; rank < directions.length && singularValues[rank] > SINGULAR * singularValues[0]; rank++) {
            double along = directions[rank][parameters[0]] + directions[rank][parameters[1]];
            sum += along * along / singularValues[rank];
        }
        return weight(cell) * sum;
    }

    /** (3.4), without the cells that the model fits exactly, such as the two corners. */
    double[] adjustedResiduals() {
        double[] residuals = Arrays.stream(fit.cells())
                .filter(cell -> of(cell) < EXACT_FIT)
                .mapToDouble(cell -> fit.residual(cell) / Math.sqrt(1 - of(cell)))
                .toArray();
        if (residuals.length == 0) {
            throw new ReservingException("The log-linear model fits every cell exactly, so the hat matrix leaves no"
                    + " residual. Adjust the residuals by degrees of freedom.");
        }
        return residuals;
    }
}
