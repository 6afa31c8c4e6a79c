package org.runoff.report.internal.layout;

import java.util.Locale;
import java.util.regex.Pattern;

/** Respells the model's names, such as oneYearRmsep, for readers and for scripts. */
public final class Names {
    private static final Pattern WORD_START = Pattern.compile("(?=\\p{Upper})|-");

    private Names() {}

    /** Such as one_year_rmsep. */
    public static String snakeCase(String name) {
        return String.join("_", WORD_START.split(name)).toLowerCase(Locale.ROOT);
    }

    /** Such as "Tail periods". */
    static String sentence(String name) {
        String words = snakeCase(name).replace('_', ' ').replaceAll("\\bcv\\b", "CV");
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
