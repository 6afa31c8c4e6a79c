package org.runoff.io.internal.rows;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.io.internal.Limits;

/** A pass over text in which every line is a row, cut into cells by a given rule. */
final class LineCursor extends TextCursor {

    private final BiConsumer<String, Row> cutter;
    private final Row row;
    private final StringBuilder line = new StringBuilder();
    private final char[] buffer = new char[8192];
    private int position;
    private int filled;
    private boolean afterReturn;

    LineCursor(Text text, BiConsumer<String, Row> cutter) {
        super(text);
        this.cutter = cutter;
        this.row = new Row(text.name());
    }

    @Override
    @Nullable
    Row read() throws IOException {
        row.start(row.line() + 1);
        line.setLength(0);
        if (!readLine()) {
            return null;
        }
        cutter.accept(line.toString(), row);
        return row;
    }

    /** Unlike BufferedReader, stops at a line that would fill the memory. */
    private boolean readLine() throws IOException {
        while (position < filled || refill()) {
            char c = buffer[position++];
            boolean ignored = c == '\ufeff' || c == '\n' && afterReturn;
            afterReturn = c == '\r';
            if (ignored) {
                continue;
            }
            if (c == '\n' || c == '\r') {
                return true;
            }
            if (line.append(c).length() > Limits.LINE_LENGTH) {
                throw Row.tooLong(file(), row.line());
            }
        }
        return !line.isEmpty();
    }

    private boolean refill() throws IOException {
        position = 0;
        filled = reader().read(buffer);
        return filled > 0;
    }
}
