package org.runoff.methods.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.runoff.core.method.Exhibit;
import org.runoff.core.method.Triangle;

/** Builds an {@link Exhibit} column by column. */
public final class Table {
    private final Exhibit.Rows rows;
    private final List<Exhibit.Column> columns = new ArrayList<>();

    public Table(Exhibit.Rows rows) {
        this.rows = rows;
    }

    public static Table byOrigin(Triangle triangle) {
        return new Table(new Exhibit.Origins(numbers(0, triangle.origins())));
    }

    /** A table whose rows the user reads as {@code first}, {@code first + 1} and so on. */
    public static Table numbered(String axis, int first, int count) {
        return new Table(new Exhibit.Numbered(axis, numbers(first, count)));
    }

    /** A table of single figures, each with its name. */
    public static Table named(List<String> names, double... values) {
        return new Table(new Exhibit.Named("Figure", names)).with("Value", values);
    }

    private static List<Integer> numbers(int first, int count) {
        return IntStream.range(first, first + count).boxed().toList();
    }

    public Table with(String name, double[] values) {
        return with(name, row -> values[row]);
    }

    /** Adds a column. A value that is not finite is shown as an empty cell. */
    public Table with(String name, IntToDoubleFunction valueOfRow) {
        double[] values = IntStream.range(0, rows.size())
                .mapToDouble(valueOfRow)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        columns.add(Exhibit.Column.of(name, values));
        return this;
    }

    public Exhibit as(Exhibit.Style style, String title, String note) {
        return new Exhibit(title, note, style, rows, columns);
    }
}
