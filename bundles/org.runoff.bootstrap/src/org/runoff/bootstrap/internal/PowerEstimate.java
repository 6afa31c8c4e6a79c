package org.runoff.bootstrap.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.runoff.core.method.Triangle;

/** The power p that minimizes the sum of (r² − φm^p)²: Björkwall, Hössjer and Ohlsson (2009), (3.32), unweighted. */
final class PowerEstimate {
    private static final double LOWEST = -1;
    private static final double HIGHEST = 4;
    private static final int GRID = 50;
    private static final int REFINEMENTS = 4;
    private static final int FEWEST_CELLS = 3;

    private final double[] squares;
    private final double[] means;

    /** A cell that is alone in its row or column is left out, since its residual is zero whatever the data. */
    PowerEstimate(Fit fit) {
        Cells layout = fit.data().cells();
        Triangle shape = fit.future().known();
        int[] inRow = new int[shape.origins()];
        int[] inColumn = new int[shape.developments()];
        for (int cell : fit.cells()) {
            inRow[layout.origin(cell)]++;
            inColumn[layout.development(cell)]++;
        }
        int[] cells = Arrays.stream(fit.cells())
                .filter(cell -> inRow[layout.origin(cell)] > 1 && inColumn[layout.development(cell)] > 1)
                .toArray();
        squares = Arrays.stream(cells)
                .mapToDouble(cell -> Math.pow(fit.observed()[cell] - fit.means()[cell], 2))
                .toArray();
        means = Arrays.stream(cells)
                .mapToDouble(cell -> Math.abs(fit.means()[cell]))
                .toArray();
    }

    /** The power, unless the best lies outside any sensible range. The sum may have several minima, hence a grid. */
    OptionalDouble value() {
        double from = LOWEST;
        double step = (HIGHEST - LOWEST) / GRID;
        double best = from;
        for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
            best = bestOnGrid(from, step);
            from = best - step;
            step *= 2.0 / GRID;
        }
        return means.length >= FEWEST_CELLS && best > LOWEST && best < HIGHEST
                ? OptionalDouble.of(best)
                : OptionalDouble.empty();
    }

    private double bestOnGrid(double from, double step) {
        double best = from;
        double most = 0;
        for (int point = 0; point <= GRID; point++) {
            double explained = explained(from + point * step);
            if (explained > most) {
                most = explained;
                best = from + point * step;
            }
        }
        return best;
    }

    /** How much the best φ for this power takes off the sum. */
    private double explained(double power) {
        double products = 0;
        double norm = 0;
        for (int cell = 0; cell < means.length; cell++) {
            double variance = Math.pow(means[cell], power);
            products += squares[cell] * variance;
            norm += variance * variance;
        }
        return products * products / norm;
    }
}
