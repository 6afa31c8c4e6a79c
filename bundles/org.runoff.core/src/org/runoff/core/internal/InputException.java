package org.runoff.core.internal;

/** Bad input or usage. The message is for the user: it says what is wrong, where, and what to do. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
