package org.runoff.analysis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.study.MethodEntry;

/** What a new study starts with. */
public final class Defaults {

    private Defaults() {}

    /** Methods that need nothing beyond the claims, or beyond a paid triangle. */
    public static List<MethodEntry> methods(boolean claims) {
        Stream<String> specs = claims ? Stream.of("chain-ladder", "schnieper", "rdc") : Stream.of("mack");
        return specs.map(MethodEntries::parse).toList();
    }
}
