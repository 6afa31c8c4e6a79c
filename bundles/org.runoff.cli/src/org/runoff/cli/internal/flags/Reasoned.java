package org.runoff.cli.internal.flags;

import org.eclipse.jdt.annotation.Nullable;

/** A decision as it is typed, with the user's reason after a semicolon. */
record Reasoned(String decision, @Nullable String reason) {

    static Reasoned of(String text) {
        String[] parts = text.split(";", 2);
        return new Reasoned(parts[0].strip(), parts.length == 1 || parts[1].isBlank() ? null : parts[1].strip());
    }
}
