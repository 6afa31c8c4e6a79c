package org.runoff.bootstrap.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.runoff.core.method.Triangle;

/**
 * The known amounts of a triangle in one array, a cell at {@code origin * developments + development}. Each is the
 * change since the last known cumulative amount, so the first after unknown cells holds theirs too.
 */
final class Cells {
    private final Triangle shape;
    private final boolean hasGaps;

    Cells(Triangle shape) {
        this.shape = shape;
        this.hasGaps = IntStream.range(0, size())
                .anyMatch(cell -> development(cell) < shape.age(origin(cell)) && !isKnown(cell));
    }

    int size() {
        return shape.origins() * shape.developments();
    }

    int origin(int cell) {
        return cell / shape.developments();
    }

    int development(int cell) {
        return cell % shape.developments();
    }

    boolean isKnown(int cell) {
        return shape.isKnown(origin(cell), development(cell));
    }

    /** The amounts that a triangle of this shape has in the known cells, and zero in the others. */
    double[] amountsOf(Triangle triangle) {
        double[] amounts = new double[size()];
        for (int origin = 0; origin < shape.origins(); origin++) {
            double before = 0;
            for (int development = 0; development < shape.age(origin); development++) {
                if (shape.isKnown(origin, development)) {
                    amounts[origin * shape.developments() + development] =
                            triangle.cumulative(origin, development) - before;
                    before = triangle.cumulative(origin, development);
                }
            }
        }
        return amounts;
    }

    /** The triangle that has these amounts, and the same unknown cells. */
    Triangle triangleOf(double[] amounts) {
        Triangle filled = shape.withIncrements(amounts);
        if (!hasGaps) {
            return filled;
        }
        double[][] rows = new double[shape.origins()][];
        Arrays.setAll(
                rows,
                origin -> IntStream.range(0, shape.age(origin))
                        .mapToDouble(step -> shape.isKnown(origin, step) ? filled.cumulative(origin, step) : Double.NaN)
                        .toArray());
        return Triangle.ofCumulative(rows);
    }
}
