package org.runoff.model.internal;

import static org.runoff.model.internal.Studies.FACTORY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.runoff.core.internal.registry.MethodSpec;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.model.internal.study.Study;

/** Turns a study's method entries into specifications, and back. */
public final class MethodEntries {

    private MethodEntries() {}

    /** An entry for a specification such as {@code rdc:q0=500,w0=1}, labelled exactly as it was typed. */
    public static MethodEntry parse(String text) {
        MethodEntry entry = of(MethodSpec.parse(text));
        if (!text.equals(label(entry))) {
            entry.setLabel(text);
        }
        return entry;
    }

    public static MethodEntry of(MethodSpec spec) {
        MethodEntry entry = FACTORY.createMethodEntry();
        entry.setId(spec.id());
        spec.arguments().forEach((name, value) -> entry.getParameters().add(Studies.setting(name, value)));
        return entry;
    }

    public static MethodSpec spec(MethodEntry entry) {
        Map<String, String> arguments = new LinkedHashMap<>();
        entry.getParameters().forEach(parameter -> arguments.put(parameter.getName(), parameter.getValue()));
        return new MethodSpec(entry.getId(), arguments);
    }

    /** What results, bookings and the calibration call the entry. */
    public static String label(MethodEntry entry) {
        String label = entry.getLabel();
        return label == null || label.isBlank() ? spec(entry).toString() : label;
    }

    public static List<MethodEntry> enabled(Study study) {
        return study.getMethods().stream().filter(MethodEntry::isEnabled).toList();
    }
}
