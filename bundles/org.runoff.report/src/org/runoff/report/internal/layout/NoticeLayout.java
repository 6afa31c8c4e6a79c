package org.runoff.report.internal.layout;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.runoff.model.internal.study.MethodBacktest;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.Run;
import org.runoff.report.internal.content.Notice;

/** What the reader of a run must know besides its figures, the gravest first. */
public final class NoticeLayout {

    private NoticeLayout() {}

    public static List<Notice> of(Run run) {
        Set<Notice> notices = new LinkedHashSet<>();
        List<? extends MethodResult> methods = RunLayout.of(run).methods();
        for (MethodResult method : methods) {
            if (method.getFailure() != null) {
                notices.add(Notice.error(Words.about(name(method), method.getFailure())));
            }
        }
        if (run.isPartial()) {
            notices.add(Notice.warning("The run is not complete. Its figures rest on the repetitions done so far."));
        }
        addNotes(notices, run, true);
        // Methods that share their factors share their warnings too, and one sentence can name them all.
        Map<String, Set<String>> warned = new LinkedHashMap<>();
        methods.forEach(method -> method.getWarnings()
                .forEach(warning -> warned.computeIfAbsent(warning, text -> new LinkedHashSet<>())
                        .add(name(method))));
        warned.forEach((warning, names) -> notices.add(Notice.warning(Words.about(String.join(", ", names), warning))));
        addNotes(notices, run, false);
        return List.copyOf(notices);
    }

    private static void addNotes(Set<Notice> notices, Run run, boolean warnings) {
        run.getNotes().stream()
                .filter(note -> note.getKind() == NoteKind.WARNING == warnings)
                .forEach(note -> notices.add(warnings ? Notice.warning(note.getText()) : Notice.info(note.getText())));
    }

    private static String name(MethodResult method) {
        return method instanceof MethodBacktest test
                ? method.getLabel() + " as of " + test.getValuation()
                : method.getLabel();
    }
}
