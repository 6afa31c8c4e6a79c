package org.runoff.report.internal.layout;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.report.internal.content.Cell;
import org.runoff.report.internal.content.Column;
import org.runoff.report.internal.content.Kind;

/**
 * One thing to say about each item of a list, which becomes a column.
 *
 * @param name the heading in a CSV file, which scripts rely on; empty where no file has it
 * @param heading the heading for a reader
 */
public record Field<T>(String name, String heading, Kind kind, Function<T, Cell> cell) {

    /** Reads a figure that may be absent. */
    @FunctionalInterface
    public interface Figure<T> {
        @Nullable
        Number of(T item);
    }

    /** Reads a text that may be absent. */
    @FunctionalInterface
    public interface Text<T> {
        @Nullable
        String of(T item);
    }

    public static <T> Field<T> of(String heading, Kind kind, Figure<T> figure) {
        return new Field<>("", heading, kind, item -> Cell.of(figure.of(item)));
    }

    public static <T> Field<T> amount(String heading, Figure<T> figure) {
        return of(heading, Kind.AMOUNT, figure);
    }

    public static <T> Field<T> text(String heading, Text<T> text) {
        return new Field<>("", heading, Kind.TEXT, item -> Cell.of(text.of(item)));
    }

    /** One figure as a share of another, which is empty where the other is zero. */
    public static <T> Field<T> share(String heading, Figure<T> part, Figure<T> whole) {
        return of(heading, Kind.PERCENT, item -> orNaN(part.of(item)) / Math.abs(orNaN(whole.of(item))));
    }

    static double orNaN(@Nullable Number number) {
        return number == null ? Double.NaN : number.doubleValue();
    }

    public Field<T> named(String csvName) {
        return new Field<>(csvName, heading, kind, cell);
    }

    Field<T> headed(String otherHeading) {
        return new Field<>(name, otherHeading, kind, cell);
    }

    /** The item's figure, or NaN where it has none. */
    double value(T item) {
        return cell.apply(item) instanceof Cell.Figure(double value) ? value : Double.NaN;
    }

    Column column(List<? extends T> items) {
        return new Column("", heading, kind, items.stream().map(cell).toList());
    }
}
