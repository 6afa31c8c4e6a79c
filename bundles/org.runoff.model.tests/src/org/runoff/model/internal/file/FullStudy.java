package org.runoff.model.internal.file;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.StudyPackage;

/** A study in which every feature of every class is set to something other than its default. */
final class FullStudy {

    private FullStudy() {}

    static Study create() {
        return (Study) filled(StudyPackage.Literals.STUDY);
    }

    private static EObject filled(EClass type) {
        EObject object = EcoreUtil.create(type);
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            Object value = feature instanceof EReference part
                    ? filled(part.getEReferenceType())
                    : sample(((EAttribute) feature).getEAttributeType(), feature);
            object.eSet(feature, feature.isMany() ? List.of(value) : value);
        }
        return object;
    }

    private static Object sample(EDataType type, EStructuralFeature feature) {
        if (type instanceof EEnum choices) {
            return choices.getELiterals().getLast().getInstance();
        }
        return switch (type.getInstanceClass().getSimpleName().toLowerCase(Locale.ROOT)) {
            case "int", "integer" -> Integer.valueOf(7);
            case "long" -> Long.valueOf(7);
            case "double" -> Double.valueOf(123_456_789.0 / 7);
            case "boolean" -> Boolean.valueOf(!Boolean.TRUE.equals(feature.getDefaultValue()));
            case "localdate" -> LocalDate.of(2019, 12, 31);
            case "numbers" -> Numbers.of(1, -2.5e-9, Double.NaN);
            default -> feature.getName();
        };
    }
}
