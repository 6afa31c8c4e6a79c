package org.runoff.ui.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.analysis.internal.Defaults;
import org.runoff.analysis.internal.data.StudyData;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.core.internal.registry.Need;
import org.runoff.core.method.Volume;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.file.SourcePaths;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.model.internal.study.Study;
import org.runoff.ui.internal.session.StudyPage;
import org.runoff.ui.internal.session.StudySession;

/** Carries what the wizard has settled into a study. */
final class Adoption {
    private Adoption() {}

    /** The usual methods for the data, and those that the further tables of a triangle were brought for. */
    static List<MethodEntry> methodsFor(StudyData data) {
        List<MethodEntry> methods =
                new ArrayList<>(Defaults.methods(data.claims().isPresent()));
        MethodCatalog.installed().methods().stream()
                .filter(method -> !method.requiredData().isEmpty())
                .filter(method -> method.requiredData().stream().allMatch(need -> isBrought(need, data)))
                .filter(method ->
                        methods.stream().noneMatch(entry -> entry.getId().equals(method.id())))
                .map(method -> MethodEntries.parse(method.id()))
                .forEachOrdered(methods::add);
        return methods;
    }

    private static boolean isBrought(Need need, StudyData data) {
        boolean volume = Stream.of(Volume.values()).map(Need::of).anyMatch(need::equals);
        return (volume || data.claims().isEmpty()) && need.isMetBy(data.whole().known());
    }

    /** Makes the draft's data and valuation those of a study, in one undoable edit. */
    static void update(StudySession session, Study draft, StudyData data) {
        List<DataSource> sources = List.copyOf(EcoreUtil.copyAll(draft.getSources()));
        sources.stream()
                .filter(source -> source.getPath() != null)
                .forEach(source -> source.setPath(SourcePaths.relative(session.folder(), Path.of(source.getPath()))));
        session.edit("Change Data", study -> {
            if (StudyPage.hasClaims(study) != StudyPage.hasClaims(draft)) {
                study.getAmendments().getClaims().clear();
                study.getMethods().clear();
                study.getMethods().addAll(methodsFor(data));
            }
            if (!EcoreUtil.equals(List.<EObject>copyOf(sources), List.<EObject>copyOf(study.getSources()))) {
                study.getSources().clear();
                study.getSources().addAll(sources);
            }
            copySettings(draft.getValuation(), study.getValuation());
            copySettings(draft.getSegmentation(), study.getSegmentation());
        });
    }

    /** The pages hold on to a study's sections, so these are changed in place. */
    private static void copySettings(EObject from, EObject to) {
        from.eClass().getEAllAttributes().stream()
                .filter(setting -> !Objects.equals(from.eGet(setting), to.eGet(setting)))
                .forEach(setting -> to.eSet(setting, from.eGet(setting)));
    }
}
