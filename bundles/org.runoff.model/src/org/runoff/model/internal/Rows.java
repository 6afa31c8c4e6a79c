package org.runoff.model.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.Row;

/** Finds things in the rows of a result. */
public final class Rows {

    /** The period of the row that sums the claim periods. */
    public static final String TOTAL = "total";

    /** The levels of every series of percentiles, in percent. */
    public static final List<Double> LEVELS = List.of(0.5, 1.0, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0, 95.0, 99.0, 99.5);

    private Rows() {}

    public static boolean isTotal(Row row) {
        return TOTAL.equals(row.getPeriod());
    }

    /** The rows of a segment or, for null, of the whole portfolio: the claim periods, then the total. */
    public static <R extends Row> List<R> ofSegment(List<R> rows, @Nullable String segment) {
        return rows.stream()
                .filter(row -> Objects.equals(row.getSegment(), segment))
                .toList();
    }

    /** The whole portfolio's total, which a failed method does not have. */
    public static <R extends Row> Optional<R> total(List<R> rows) {
        return ofSegment(rows, null).stream().filter(Rows::isTotal).findFirst();
    }

    /** The value at one of the {@link #LEVELS}, if the series is there and has it. */
    public static OptionalDouble percentile(@Nullable Numbers percentiles, double level) {
        int index = LEVELS.indexOf(level);
        if (percentiles == null || index >= percentiles.size() || Double.isNaN(percentiles.get(index))) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(percentiles.get(index));
    }
}
