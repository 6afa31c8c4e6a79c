package org.runoff.model.internal.file;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Finds what a well-formed file leaves out, so that nothing later meets a missing value. */
final class Completeness {

    private Completeness() {}

    static Optional<String> firstGap(EObject object) {
        String name = object.eClass().getName();
        if (object.eIsProxy()) {
            return Optional.of("a " + name + " refers to another file");
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (isMissing(feature, object.eGet(feature))) {
                return Optional.of("a " + name + " lacks its " + feature.getName());
            }
        }
        return object.eContents().stream()
                .flatMap(part -> firstGap(part).stream())
                .findFirst();
    }

    private static boolean isMissing(EStructuralFeature feature, @Nullable Object value) {
        return value instanceof List<?> values ? values.contains(null) : value == null && feature.isRequired();
    }
}
