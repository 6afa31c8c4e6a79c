package org.runoff.io.internal.table;

import java.util.List;
import org.runoff.io.internal.rows.Row;

/** Takes the lines of one kind of table. */
public interface LineReader {

    /**
     * Takes a whole line or none of it, and gives its amount.
     *
     * @throws BadLine if the line cannot be used
     */
    double read(Row row);

    /** The amount of a line that is left out, or zero if it has none that can be read. */
    double amountOf(Row row);

    /** The columns that every line of data fills, and a totals row does not. */
    List<Column> keys();

    /** Whether a line may end early even where only blanks separate its cells. */
    default boolean takesShortLines() {
        return false;
    }
}
