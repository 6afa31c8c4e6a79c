package org.runoff.core.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers a background column, giving each distinct value a code. */
final class AttributeBuilder {
    private final String name;
    private final List<String> levels = new ArrayList<>(List.of(""));
    private final Map<String, Integer> codesByLevel = new HashMap<>(Map.of("", 0));
    private int[] codes = new int[0];

    AttributeBuilder(String name) {
        this.name = name;
    }

    void set(int claim, String value) {
        if (claim >= codes.length) {
            codes = Arrays.copyOf(codes, 2 * claim + 1);
        }
        codes[claim] = codesByLevel.computeIfAbsent(value, level -> {
            levels.add(level);
            return levels.size() - 1;
        });
    }

    String get(int claim) {
        return claim < codes.length ? levels.get(codes[claim]) : "";
    }

    Attribute build(int claims) {
        return new Attribute(name, levels, Arrays.copyOf(codes, claims));
    }
}
