package org.runoff.report.internal.content;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One column of a table.
 *
 * @param group the heading that it shares with its neighbours, usually a method; empty where it stands alone
 */
public record Column(String group, String heading, Kind kind, List<Cell> cells) {

    public Column {
        cells = List.copyOf(cells);
    }

    public static Column texts(String heading, List<String> texts) {
        return new Column("", heading, Kind.TEXT, texts.stream().map(Cell::of).toList());
    }

    public Column inGroup(String name) {
        return new Column(name, heading, kind, cells);
    }

    public boolean isEmpty() {
        return cells.stream().allMatch(Cell::isEmpty);
    }

    /** The figures, without the empty cells. */
    public DoubleStream figures() {
        return cells.stream().filter(Cell.Figure.class::isInstance).mapToDouble(cell -> ((Cell.Figure) cell).value());
    }
}
