package org.runoff.validation;

import java.util.List;
import java.util.Locale;

/** Prints tables as the manual holds them. */
public final class Markdown {
    private Markdown() {}

    public static void header(List<String> headings) {
        row(headings);
        System.out.println("|---" + "|--:".repeat(headings.size() - 1) + "|");
    }

    public static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    public static void print(String template, Object... values) {
        System.out.println(format(template, values));
    }

    public static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
