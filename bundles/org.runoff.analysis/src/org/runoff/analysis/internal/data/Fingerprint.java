package org.runoff.analysis.internal.data;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.runoff.model.internal.file.Checksums;

/** A digest of whatever bears on a result. Words for people, and what a run itself records, are left out. */
public final class Fingerprint {

    private static final Set<String> WITHOUT_EFFECT = Set.of("reason", "path", "checksum", "version");

    private final StringBuilder text = new StringBuilder();

    public Fingerprint add(String value) {
        text.append(value.length()).append(':').append(value);
        return this;
    }

    /** Adds what is set in an object. A setting that a later release adds thus leaves old results fresh. */
    public Fingerprint add(EObject object) {
        text.append('(');
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) && !WITHOUT_EFFECT.contains(feature.getName())) {
                add(object, feature);
            }
        }
        text.append(')');
        return this;
    }

    public Fingerprint add(EObject owner, EStructuralFeature feature) {
        add(feature.getName());
        Object value = owner.eGet(feature);
        List<?> values = value instanceof List<?> list ? list : List.of(value);
        for (Object each : values) {
            if (each instanceof EObject part) {
                add(part);
            } else {
                add(String.valueOf(each));
            }
        }
        return this;
    }

    public String digest() {
        return Checksums.of(text.toString());
    }
}
