package org.runoff.io.internal.rows;

import java.util.List;

/** The cells of a line up to its last filled one, and its number in the file. */
public record Line(long number, List<String> cells) {

    public Line {
        cells = List.copyOf(cells);
    }

    /** A cell's text, which is empty past the end of the line. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
