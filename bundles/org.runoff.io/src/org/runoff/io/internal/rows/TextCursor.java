package org.runoff.io.internal.rows;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.Nullable;

/** What every pass over text shares: its progress, its closing, and the wording of its failures. */
abstract class TextCursor implements RowCursor {

    private final String file;
    private final Text.Pass pass;

    TextCursor(Text text) {
        this.file = text.name();
        try {
            this.pass = text.open();
        } catch (IOException e) {
            throw FileFormat.unreadable(file, e);
        }
    }

    abstract @Nullable Row read() throws IOException;

    final String file() {
        return file;
    }

    final Reader reader() {
        return pass.reader();
    }

    @Override
    public final @Nullable Row next() {
        try {
            return read();
        } catch (IOException e) {
            throw FileFormat.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw FileFormat.unreadable(file, e.getCause());
        }
    }

    @Override
    public final double fractionRead() {
        return pass.fractionRead().getAsDouble();
    }

    @Override
    public final void close() {
        try {
            pass.reader().close();
        } catch (IOException e) {
            throw FileFormat.unreadable(file, e);
        }
    }
}
