package org.runoff.io.internal.rows;

import org.eclipse.jdt.annotation.Nullable;

/** One pass over the rows of a file. Its methods throw {@code InputException} if the file cannot be read. */
public interface RowCursor extends AutoCloseable {

    /** The next row, valid until this is called again, or null at the end. */
    @Nullable
    Row next();

    /** How far the pass has come, from 0 to 1, or 0 if that is not known. */
    default double fractionRead() {
        return 0;
    }

    @Override
    void close();
}
