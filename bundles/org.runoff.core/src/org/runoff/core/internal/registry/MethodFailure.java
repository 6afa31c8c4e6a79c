package org.runoff.core.internal.registry;

import org.eclipse.jdt.annotation.Nullable;

/** One method gave no usable answer. The message names it and says why; the other methods go on. */
public final class MethodFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean refusal;

    private MethodFailure(String message, @Nullable Throwable cause, boolean refusal) {
        // A bootstrap may meet thousands of these, and the cause has the trace that matters.
        super(message, cause, false, false);
        this.refusal = refusal;
    }

    static MethodFailure refusal(MethodDescriptor method, String reason) {
        return new MethodFailure(method.name() + ": " + reason, null, true);
    }

    static MethodFailure fault(MethodDescriptor method, Throwable cause) {
        boolean inWords = cause instanceof IllegalStateException && cause.getMessage() != null;
        return new MethodFailure(
                method.name() + " (plug-in " + method.contributor() + ") failed: "
                        + (inWords ? cause.getMessage() : cause.toString()),
                cause,
                false);
    }

    /** Whether the method does not apply to the data, as opposed to being at fault itself. */
    public boolean isRefusal() {
        return refusal;
    }
}
