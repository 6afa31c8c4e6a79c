package org.runoff.core.method;

import java.util.Arrays;
import java.util.List;

/**
 * A small table of numbers that explains an estimate. The workbench and the reports lay it out, and chart it.
 *
 * @param title a short heading
 * @param note what the numbers mean or show, in plain words
 * @param style how to show it
 * @param rows what the rows stand for
 * @param columns the numbers, each column with one value a row
 */
public record Exhibit(String title, String note, Style style, Rows rows, List<Column> columns) {

    /** How to show an exhibit. Later releases may add constants. */
    public enum Style {
        /** As a table only. */
        TABLE,
        /** As one line a column. */
        LINES,
        /** As one point a value. */
        POINTS,
        /** As one bar a value. */
        BARS
    }

    /** What the rows of an exhibit stand for. */
    public sealed interface Rows {
        /** The number of rows. */
        int size();
    }

    /**
     * Rows that stand for claim periods, which get the user's labels.
     *
     * @param origins each row's claim period; one may come several times
     */
    public record Origins(List<Integer> origins) implements Rows {
        @Override
        public int size() {
            return origins.size();
        }
    }

    /**
     * Rows at whole numbers on an axis, such as development periods or delays.
     *
     * @param axis the name of the axis
     * @param positions each row's number as the user reads it; one may come several times
     */
    public record Numbered(String axis, List<Integer> positions) implements Rows {
        @Override
        public int size() {
            return positions.size();
        }
    }

    /**
     * Rows with names of their own.
     *
     * @param heading what the names are
     * @param names each row's name
     */
    public record Named(String heading, List<String> names) implements Rows {
        @Override
        public int size() {
            return names.size();
        }
    }

    /**
     * One column of numbers.
     *
     * @param name its heading
     * @param values its values, NaN where none applies
     */
    public record Column(String name, List<Double> values) {
        /** A column of these values. */
        public static Column of(String name, double... values) {
            return new Column(name, Arrays.stream(values).boxed().toList());
        }
    }

    /** Checks that each column has one value a row. */
    public Exhibit {
        columns = List.copyOf(columns);
        for (Column column : columns) {
            if (column.values().size() != rows.size()) {
                throw new IllegalArgumentException("Column '" + column.name() + "' needs " + rows.size() + " values");
            }
        }
    }
}
