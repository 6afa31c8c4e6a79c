package org.runoff.core.method;

import java.util.Objects;

/**
 * Predicted payments by claim period and development period, in the cells after a triangle's latest diagonal. A method
 * fills it, returns it and then leaves it alone.
 */
public final class FuturePayments {
    private final Triangle known;
    private final int developments;
    private final double[] amounts;

    /**
     * Creates payments that are all zero.
     *
     * @param known the triangle that they follow
     * @param developments the development periods in all: the triangle's, or more for a tail
     */
    public FuturePayments(Triangle known, int developments) {
        if (developments < known.developments()) {
            throw new IllegalArgumentException(
                    "The triangle has " + known.developments() + " development periods, not " + developments);
        }
        this.known = known;
        this.developments = developments;
        this.amounts = new double[Math.multiplyExact(known.origins(), developments)];
    }

    /** Adds to a cell, which must lie after the valuation date. */
    public void add(int origin, int development, double amount) {
        if (development < known.age(origin) || development >= developments) {
            throw new IllegalArgumentException("Development period " + (development + 1) + " of origin " + (origin + 1)
                    + " is not among the future cells");
        }
        amounts[origin * developments + development] += amount;
    }

    /** The triangle that these payments follow. Its ages tell in which calendar period each cell falls. */
    public Triangle known() {
        return known;
    }

    /** The number of development periods, past and future. */
    public int developments() {
        return developments;
    }

    /** A cell's predicted payment; zero for a past cell, or one beyond the last development period. */
    public double amount(int origin, int development) {
        Objects.checkIndex(origin, known.origins());
        Objects.checkIndex(development, Integer.MAX_VALUE);
        return development < developments ? amounts[origin * developments + development] : 0;
    }

    /** The sum of a claim period's predicted payments. */
    public double reserve(int origin) {
        double sum = 0;
        for (int development = known.age(origin); development < developments; development++) {
            sum += amounts[origin * developments + development];
        }
        return sum;
    }

    /** The sum of all predicted payments. */
    public double totalReserve() {
        double sum = 0;
        for (int origin = 0; origin < known.origins(); origin++) {
            sum += reserve(origin);
        }
        return sum;
    }
}
