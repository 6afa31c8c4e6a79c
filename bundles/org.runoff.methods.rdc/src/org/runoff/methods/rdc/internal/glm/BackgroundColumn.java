package org.runoff.methods.rdc.internal.glm;

import java.util.Collections;
import java.util.List;
import org.runoff.core.method.KnownClaims;
import org.runoff.core.method.ReservingException;

/** A background column as a factor of the model: its levels in order, and each claim's level. */
record BackgroundColumn(String name, List<String> levels, int[] levelOfClaim) {

    static BackgroundColumn read(KnownClaims claims, String name) {
        List<String> values = claims.background(name)
                .orElseThrow(() -> new ReservingException("The claims have no column '" + name
                        + "'. Name the file's headers, as in columns=Age+Injury."));
        List<String> levels = values.stream().distinct().sorted().toList();
        int[] levelOfClaim = values.stream()
                .mapToInt(value -> Collections.binarySearch(levels, value))
                .toArray();
        return new BackgroundColumn(name, levels, levelOfClaim);
    }

    String describe(int level) {
        return name + " = " + (levels.get(level).isEmpty() ? "(blank)" : levels.get(level));
    }
}
