package org.runoff.io.internal.table;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The names of a table's columns, and where its data starts.
 *
 * @param line the line that holds the names, or 0 if the table has none
 * @param evidence how many of the names are recognised
 */
public record Header(List<String> names, long line, long firstDataLine, int evidence) {

    public Header {
        names = List.copyOf(names);
    }

    public boolean isPresent() {
        return line > 0;
    }

    /** The column at a position. One without a name is called by its number, as in {@code #3}. */
    public Column column(int index) {
        boolean named = index < names.size() && !names.get(index).isEmpty();
        return new Column(index, named ? names.get(index).replaceAll("\\s+", " ") : "#" + (index + 1));
    }

    public List<Column> columns() {
        return IntStream.range(0, names.size()).mapToObj(this::column).toList();
    }
}
