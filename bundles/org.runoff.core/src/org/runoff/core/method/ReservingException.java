package org.runoff.core.method;

/** Says that a method does not apply to the data. The user reads the message, so it names the cause and a remedy. */
public final class ReservingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates a refusal with a whole sentence for the actuary. */
    public ReservingException(String message) {
        // A bootstrap may meet thousands of refusals, and none needs a stack trace.
        super(message, null, false, false);
    }
}
