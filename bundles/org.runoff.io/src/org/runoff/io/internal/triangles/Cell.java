package org.runoff.io.internal.triangles;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.runoff.io.internal.Problem;
import org.runoff.io.internal.table.Column;
import org.runoff.io.internal.table.Table;

/** A value with the labels of its origin and development period, and its place in the file. */
record Cell(String origin, String development, double value, long line, Column column) {

    Problem problem(Table table, String message) {
        return table.problem(line, column, message);
    }

    /** The place of the first cell that has a label, for the messages of an axis. */
    static BiFunction<String, String, Problem> finder(Table table, List<Cell> cells, Function<Cell, String> label) {
        return (text, message) -> cells.stream()
                .filter(cell -> label.apply(cell).equals(text))
                .findFirst()
                .orElseThrow()
                .problem(table, message);
    }
}
