package org.runoff.io.internal.values;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of the months, whole or abbreviated, in the main languages of western Europe. */
final class MonthNames {

    private static final int SHORTEST = 3;
    private static final Map<String, Integer> MONTHS = monthsByName();

    private MonthNames() {}

    /** The month from 1 to 12, or 0 if the word names none or could name two. */
    static int number(String word) {
        return MONTHS.getOrDefault(Texts.key(word), 0);
    }

    private static Map<String, Integer> monthsByName() {
        Map<String, Integer> months = new HashMap<>(Map.of("mrz", 3, "mrt", 3));
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "no")) {
            for (Month month : Month.values()) {
                String name = Texts.key(month.getDisplayName(TextStyle.FULL, Locale.of(language)));
                for (int length = SHORTEST; length <= name.length(); length++) {
                    months.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
                }
            }
        }
        return months;
    }
}
