package org.runoff.ui.internal.methods;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.model.internal.study.Setting;
import org.runoff.model.internal.study.Study;

/** Changes to a study's method entries that keep its bookings and calibration pointing at the same entry. */
public final class MethodEdits {

    private MethodEdits() {}

    static MethodEntry add(Study study, String id) {
        MethodEntry entry = MethodEntries.parse(id);
        study.getMethods().add(entry);
        return entry;
    }

    /** Adds a copy of an entry right after it, for the user to give other parameters. */
    static MethodEntry repeat(Study study, MethodEntry entry) {
        MethodEntry copy = EcoreUtil.copy(entry);
        copy.setLabel(null);
        copy.setEnabled(true);
        study.getMethods().add(study.getMethods().indexOf(entry) + 1, copy);
        return copy;
    }

    static Optional<String> parameter(MethodEntry entry, String name) {
        return Optional.ofNullable(MethodEntries.spec(entry).arguments().get(name));
    }

    /** Sets a parameter or, given an empty value, leaves it to its default. */
    public static void setParameter(Study study, MethodEntry entry, String name, String value) {
        relabelling(study, entry, () -> {
            Optional<Setting> setting = entry.getParameters().stream()
                    .filter(parameter -> name.equals(parameter.getName()))
                    .findFirst();
            if (value.isEmpty()) {
                setting.ifPresent(EcoreUtil::remove);
            } else if (setting.isPresent()) {
                setting.get().setValue(value);
            } else {
                entry.getParameters().add(Studies.setting(name, value));
            }
        });
    }

    static void rename(Study study, MethodEntry entry, String name) {
        if (study.getMethods().stream()
                .anyMatch(other -> other != entry && MethodEntries.label(other).equals(name))) {
            throw new InputException("Another method is called " + name + ".");
        }
        relabelling(study, entry, () -> entry.setLabel(name.isEmpty() ? null : name));
    }

    /** Whether an enabled entry before this one has the same label, so that results could not tell them apart. */
    static boolean repeatsAnother(Study study, MethodEntry entry) {
        return entry.isEnabled()
                && MethodEntries.enabled(study).stream()
                        .takeWhile(other -> other != entry)
                        .anyMatch(other -> MethodEntries.label(other).equals(MethodEntries.label(entry)));
    }

    private static void relabelling(Study study, MethodEntry entry, Runnable change) {
        String before = MethodEntries.label(entry);
        change.run();
        if (study.getMethods().stream().map(MethodEntries::label).anyMatch(before::equals)) {
            return;
        }
        String after = MethodEntries.label(entry);
        study.getBookings().stream()
                .flatMap(booking -> booking.getWeights().stream())
                .filter(weight -> before.equals(weight.getMethod()))
                .forEach(weight -> weight.setMethod(after));
        if (before.equals(study.getCalibration().getMethod())) {
            study.getCalibration().setMethod(after);
        }
    }
}
