package org.runoff.core.method;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable run-off triangle of any shape. Each origin has its own age, so there may be more origins than
 * development periods or fewer, and development periods may be shorter than origins. An origin's early cells may be
 * unknown, which reads as NaN; its latest cell is always known. Zero is a known value.
 */
public final class Triangle {
    private final int[] ages;
    private final int developments;
    private final double[] cumulative;

    private Triangle(int[] ages, int developments, double[] cumulative) {
        this.ages = ages;
        this.developments = developments;
        this.cumulative = cumulative;
        for (int origin = 0; origin < ages.length; origin++) {
            if (!Double.isFinite(latest(origin))) {
                throw new IllegalArgumentException("The latest value of origin " + (origin + 1) + " is not a number");
            }
        }
    }

    /** A triangle from one row an origin, oldest first. A row ends at the valuation date; NaN marks unknown cells. */
    public static Triangle ofCumulative(double[]... rows) {
        int[] ages = agesOf(rows);
        int developments = Arrays.stream(ages).max().orElseThrow();
        double[] cells = new double[rows.length * developments];
        for (int origin = 0; origin < rows.length; origin++) {
            System.arraycopy(rows[origin], 0, cells, origin * developments, ages[origin]);
        }
        return new Triangle(ages, developments, cells);
    }

    /** A triangle from one row of increments an origin, oldest first. A row ends at the valuation date. */
    public static Triangle ofIncremental(double[]... rows) {
        Triangle shape = ofCumulative(rows);
        return shape.withIncrements(shape.cumulative);
    }

    private static int[] agesOf(double[][] rows) {
        if (rows.length == 0) {
            throw new IllegalArgumentException("A triangle needs at least one origin");
        }
        int[] ages = new int[rows.length];
        for (int origin = 0; origin < rows.length; origin++) {
            ages[origin] = rows[origin].length;
            if (ages[origin] == 0) {
                throw new IllegalArgumentException("Origin " + (origin + 1) + " has no value");
            }
        }
        return ages;
    }

    /**
     * A triangle of this shape with other increments.
     *
     * @param increments a cell's increment at {@code origin * developments() + development}; future cells are ignored
     */
    public Triangle withIncrements(double[] increments) {
        if (increments.length != cumulative.length) {
            throw new IllegalArgumentException("Expected " + cumulative.length + " cells, not " + increments.length);
        }
        double[] cells = new double[increments.length];
        for (int origin = 0; origin < ages.length; origin++) {
            double sum = 0;
            int start = origin * developments;
            for (int cell = start; cell < start + ages[origin]; cell++) {
                sum += increments[cell];
                cells[cell] = sum;
            }
        }
        return new Triangle(ages, developments, cells);
    }

    /** The number of claim periods. */
    public int origins() {
        return ages.length;
    }

    /** The greatest age of any origin. */
    public int developments() {
        return developments;
    }

    /** How many development periods the origin has been through, which is also the index of its first future one. */
    public int age(int origin) {
        return ages[origin];
    }

    /** Whether the cell has a cumulative value. */
    public boolean isKnown(int origin, int development) {
        return !Double.isNaN(cumulative(origin, development));
    }

    /** The sum up to and including a development period, or NaN if that is unknown or in the future. */
    public double cumulative(int origin, int development) {
        Objects.checkIndex(development, Integer.MAX_VALUE);
        return development < ages[origin] ? cumulative[origin * developments + development] : Double.NaN;
    }

    /** The change in a development period, or NaN if that is unknown or in the future. */
    public double incremental(int origin, int development) {
        return cumulative(origin, development) - (development == 0 ? 0 : cumulative(origin, development - 1));
    }

    /** The origin's cumulative value at the valuation date. */
    public double latest(int origin) {
        return cumulative[origin * developments + ages[origin] - 1];
    }

    /** Whether the other triangle has the same origins, of the same ages. */
    public boolean hasShapeOf(Triangle other) {
        return Arrays.equals(ages, other.ages);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Triangle that && hasShapeOf(that) && Arrays.equals(cumulative, that.cumulative);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(ages) + Arrays.hashCode(cumulative);
    }

    @Override
    public String toString() {
        return IntStream.range(0, origins())
                .mapToObj(origin -> Arrays.toString(
                        Arrays.copyOfRange(cumulative, origin * developments, origin * developments + ages[origin])))
                .collect(Collectors.joining(", ", "cumulative ", ""));
    }
}
