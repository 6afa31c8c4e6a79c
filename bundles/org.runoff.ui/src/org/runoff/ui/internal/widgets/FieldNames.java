package org.runoff.ui.internal.widgets;

import java.util.Map;
import java.util.regex.Pattern;

/** Messages name the flag that settles a matter. In the workbench they name the field. */
public final class FieldNames {
    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("valuation", "Valuation date"),
            Map.entry("grain", "Period length"),
            Map.entry("periods", "Claim periods"),
            Map.entry("tail", "Tail periods"),
            Map.entry("basis", "Amounts"),
            Map.entry("segment", "Segments"),
            Map.entry("payments-sheet", "Sheet"),
            Map.entry("where", "Only some lines"),
            Map.entry("column", "Columns"),
            Map.entry("cumulative", "Form: Cumulative"),
            Map.entry("incremental", "Form: Incremental"));

    /** A flag, with the pair that follows it in "--column amount=Paid". */
    private static final Pattern FLAG = Pattern.compile(
            "(?<![\\w\"-])--([a-z]+(?:-[a-z]+)*)(?: (?:\"[^\"=]+=[^\"]*\"|'[^'=]+=[^']*'|\\w+=\\S*[^\\s.,]))?");

    private FieldNames() {}

    public static String inWords(String message) {
        return FLAG.matcher(message)
                .replaceAll(flag -> "“" + name(flag.group(1)) + "”")
                .replace("Give “", "Set “")
                .replace("give “", "set “");
    }

    private static String name(String flag) {
        return FIELDS.getOrDefault(
                flag, Character.toUpperCase(flag.charAt(0)) + flag.substring(1).replace('-', ' '));
    }
}
