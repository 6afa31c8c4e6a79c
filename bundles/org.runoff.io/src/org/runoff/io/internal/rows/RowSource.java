package org.runoff.io.internal.rows;

import java.util.ArrayList;
import java.util.List;

/** Rows that can be read from the start as often as is needed. */
@FunctionalInterface
public interface RowSource {

    RowCursor open();

    /** The first few lines that are not empty. */
    default List<Line> head(int count) {
        List<Line> lines = new ArrayList<>();
        try (RowCursor cursor = open()) {
            for (Row row = cursor.next(); row != null; row = lines.size() < count ? cursor.next() : null) {
                if (row.width() > 0) {
                    lines.add(row.copy());
                }
            }
        }
        return lines;
    }
}
