package org.runoff.methods.rdc.internal.glm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a multiplicative model by the method of marginal totals (Bailey, 1963): at every level of every factor, the
 * fitted total equals the observed one. That is the Poisson GLM with log link.
 */
final class MarginalTotals {
    private static final int MAX_ROUNDS = 10_000;
    private static final double TOLERANCE = 1e-12;

    /** Observations that share their level of every factor. */
    private static final class Cell {
        private final int[] levels;
        private double count;

        Cell(List<Integer> levels) {
            this.levels = levels.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private final Map<List<Integer>, Cell> cells = new LinkedHashMap<>();
    private final double[][] counts;
    private final double[][] totals;
    private final double[][] factors;

    /** Creates a model with this many levels for each factor. */
    MarginalTotals(int... levels) {
        counts = zeros(levels);
        totals = zeros(levels);
        factors = zeros(levels);
    }

    private static double[][] zeros(int[] levels) {
        return IntStream.of(levels).mapToObj(double[]::new).toArray(double[][]::new);
    }

    void observe(List<Integer> levels, double amount) {
        Cell cell = cells.computeIfAbsent(levels, Cell::new);
        cell.count++;
        for (int factor = 0; factor < factors.length; factor++) {
            counts[factor][cell.levels[factor]]++;
            totals[factor][cell.levels[factor]] += amount;
        }
    }

    /**
     * Fits the factors, and says whether they converged. The first factor carries the level of the amounts; each other
     * has mean 1 over the observations, which is also what a level without observations gets.
     */
    boolean fit() {
        Stream.of(factors).forEach(factor -> Arrays.fill(factor, 1));
        double change = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS && change > TOLERANCE; round++) {
            change = 0;
            for (int factor = 0; factor < factors.length; factor++) {
                change = Math.max(change, matchTotals(factor));
            }
        }
        for (int factor = 1; factor < factors.length; factor++) {
            normalise(factor);
        }
        return change <= TOLERANCE;
    }

    private double matchTotals(int factor) {
        double[] fitted = new double[factors[factor].length];
        for (Cell cell : cells.values()) {
            fitted[cell.levels[factor]] += cell.count * mean(cell.levels);
        }
        double change = 0;
        for (int level = 0; level < fitted.length; level++) {
            if (fitted[level] > 0) {
                double ratio = totals[factor][level] / fitted[level];
                factors[factor][level] *= ratio;
                change = Math.max(change, Math.abs(ratio - 1));
            }
        }
        return change;
    }

    private void normalise(int factor) {
        double sum = 0;
        for (int level = 0; level < factors[factor].length; level++) {
            sum += counts[factor][level] * factors[factor][level];
        }
        double mean = sum > 0 ? sum / DoubleStream.of(counts[factor]).sum() : 1;
        Arrays.setAll(factors[factor], level -> counts[factor][level] == 0 ? 1 : factors[factor][level] / mean);
        Arrays.setAll(factors[0], level -> factors[0][level] * mean);
    }

    double mean(int... levels) {
        double mean = 1;
        for (int factor = 0; factor < factors.length; factor++) {
            mean *= factors[factor][levels[factor]];
        }
        return mean;
    }

    double factor(int factor, int level) {
        return factors[factor][level];
    }

    double count(int factor, int level) {
        return counts[factor][level];
    }

    double total(int factor, int level) {
        return totals[factor][level];
    }
}
