package org.runoff.io.internal.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.runoff.io.internal.values.Texts;

/** Finds fixed-width columns from the positions that are blank in every line of a whole file. */
public final class Gutters {

    private final long firstLine;
    private final BitSet header = new BitSet();
    private final BitSet data = new BitSet();
    private boolean padded;

    private Gutters(long firstLine) {
        this.firstLine = firstLine;
    }

    /**
     * The ways to cut the table that starts at a line: at wide gutters alone, and at single blanks too. There is none if
     * its lines are not padded into columns.
     */
    public static List<FixedWidthRows> find(Text text, long firstLine) {
        Gutters gutters = new Gutters(firstLine);
        try (RowCursor lines = new LineCursor(text, gutters::mark)) {
            Row row = lines.next();
            while (row != null) {
                row = lines.next();
            }
        }
        return Stream.of(gutters.columnStarts(false), gutters.columnStarts(true))
                .filter(starts -> gutters.padded && starts.size() > 1)
                .distinct()
                .map(starts -> new FixedWidthRows(text, starts))
                .toList();
    }

    private void mark(String line, Row row) {
        boolean isHeader = row.line() == firstLine;
        // A rule, or a remark such as "(12 rows affected)", may run across the gutters.
        if (row.line() < firstLine || !isHeader && (!Texts.hasDigit(line) || line.startsWith("("))) {
            return;
        }
        padded |= line.stripTrailing().contains("  ");
        BitSet used = isHeader ? header : data;
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) > ' ') {
                used.set(i);
            }
        }
    }

    /** A run of used positions starts a column, unless it is a further word of the cells or the name before it. */
    private List<Integer> columnStarts(boolean atSingleBlanks) {
        BitSet used = (BitSet) data.clone();
        used.or(header);
        List<Integer> starts = new ArrayList<>();
        int end = 0;
        for (int start = used.nextSetBit(0); start >= 0; start = used.nextSetBit(end)) {
            boolean adjoins = start == end + 1;
            end = used.nextClearBit(start);
            boolean named = !header.get(start, end).isEmpty();
            boolean filled = !data.get(start, end).isEmpty();
            if (starts.isEmpty() || named && (filled && atSingleBlanks || !adjoins)) {
                starts.add(start);
            }
        }
        return starts;
    }
}
