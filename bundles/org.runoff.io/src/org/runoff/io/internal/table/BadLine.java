package org.runoff.io.internal.table;

import org.runoff.io.internal.Problem;

/** Ends the reading of a line that cannot be used. A file may have millions, so it has no stack trace. */
public final class BadLine extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Why a line is bad, as the reconciliation words it. */
    public enum Reason {
        CELL_COUNT("wrong number of cells"),
        MISSING_VALUE("missing value"),
        DATE("unreadable or impossible date"),
        NUMBER("unreadable number"),
        PERIOD("unreadable period"),
        BEFORE_OCCURRENCE("date before the occurrence"),
        DISAGREEMENT("disagreement with an earlier line"),
        UNKNOWN_CLAIM("payment of an unknown claim"),
        REPETITION("same as an earlier line");

        private final String text;

        Reason(String text) {
            this.text = text;
        }
    }

    private final Reason reason;
    private final String column;

    /** A bad line, with a message that gives the fault and its remedy. */
    public BadLine(Reason reason, Column column, String message) {
        super(message, null, false, false);
        this.reason = reason;
        this.column = column.name();
    }

    /** A line that only repeats an earlier one. It is left out and counted, but is no fault. */
    public static BadLine repetition(Column column) {
        return new BadLine(Reason.REPETITION, column, "");
    }

    boolean isRepetition() {
        return reason == Reason.REPETITION;
    }

    String reason() {
        return reason.text;
    }

    Problem at(String file, long line) {
        return new Problem(file, line, column, getMessage());
    }
}
