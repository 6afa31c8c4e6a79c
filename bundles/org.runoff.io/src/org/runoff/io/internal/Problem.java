package org.runoff.io.internal;

import org.runoff.core.internal.InputException;

/**
 * What is wrong at one place in a file.
 *
 * @param column the column's header, or empty if the fault is in the line as a whole
 * @param message the fault and its remedy
 */
public record Problem(String file, long line, String column, String message) {

    /** The place, the fault and the remedy in one line. */
    public String describe() {
        return file + ", line " + line + (column.isEmpty() ? "" : ", column " + column) + ": " + message;
    }

    /** The problem as one that stops the import. */
    public InputException refusal() {
        return new InputException(describe());
    }
}
