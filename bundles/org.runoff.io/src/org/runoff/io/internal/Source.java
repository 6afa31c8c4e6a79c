package org.runoff.io.internal;

import java.nio.file.Path;
import java.util.Objects;

/** A file, and what the user says about how to read it. */
public record Source(Path file, ReadOptions options) {

    /** A file about which everything is inferred. */
    public static Source of(Path file) {
        return new Source(file, ReadOptions.INFERRED);
    }

    /** The file as messages name it. Its folder is left out, so that a study reads the same wherever it is kept. */
    public String name() {
        return Objects.toString(file.getFileName(), file.toString());
    }
}
