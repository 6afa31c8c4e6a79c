package org.runoff.io.internal.rows;

import java.util.ArrayList;
import java.util.List;

/**
 * Text whose columns start at the same positions in every line.
 *
 * @param starts where each column starts; the last runs to the end of the line
 */
public record FixedWidthRows(Text text, List<Integer> starts) implements RowSource {

    public FixedWidthRows {
        starts = List.copyOf(starts);
    }

    /** Columns of the widths in a list such as 8,10,10. What stands beyond them is one more column. */
    public static FixedWidthRows ofWidths(Text text, String widths) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (String width : widths.split(",")) {
            starts.add(starts.getLast() + Integer.parseInt(width.strip()));
        }
        return new FixedWidthRows(text, starts);
    }

    @Override
    public RowCursor open() {
        return new LineCursor(text, this::cut);
    }

    private void cut(String line, Row row) {
        char[] chars = line.toCharArray();
        for (int column = 0; column < starts.size() && starts.get(column) < chars.length; column++) {
            int start = starts.get(column);
            int end = column + 1 < starts.size() ? Math.min(starts.get(column + 1), chars.length) : chars.length;
            row.add(chars, start, end - start);
        }
    }
}
