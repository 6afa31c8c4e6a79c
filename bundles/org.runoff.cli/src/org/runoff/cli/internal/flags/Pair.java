package org.runoff.cli.internal.flags;

import org.runoff.core.internal.InputException;

/** A flag's value of the form NAME=VALUE. */
public record Pair(String name, String value) {

    /** Splits at the first equals sign, and shows the example where there is none. */
    public static Pair of(String flag, String text, String example) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw malformed(flag, text, example);
        }
        return new Pair(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    static InputException malformed(String flag, String text, String example) {
        return new InputException(
                "'" + text + "' is not a value of " + flag + ". Write it like " + flag + " " + example + ".");
    }
}
