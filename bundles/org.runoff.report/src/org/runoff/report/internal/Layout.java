package org.runoff.report.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.runoff.model.internal.study.Row;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Study;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.layout.DataLayout;
import org.runoff.report.internal.layout.NoticeLayout;
import org.runoff.report.internal.layout.RunLayout;
import org.runoff.report.internal.layout.SettingsLayout;

/** A study's results and settings as sections, which every medium renders. Empty sections are left out. */
public final class Layout {

    /** The name of the segment that is the whole portfolio. */
    public static final String WHOLE = "";

    private Layout() {}

    /** The runs that a study holds, in the order of a report. */
    public static List<Run> runs(Study study) {
        return study.getResults().eContents().stream().map(Run.class::cast).toList();
    }

    /** The name of a kind of run. */
    public static String title(Run run) {
        return RunLayout.of(run).title();
    }

    /** The figures of a segment, or of the {@link #WHOLE}. The summary comes first. */
    public static List<Section> results(Run run, String segment) {
        return RunLayout.of(run).sections(WHOLE.equals(segment) ? null : segment);
    }

    /** The segments that have figures of their own. */
    public static List<String> segments(Run run) {
        Set<String> segments = new LinkedHashSet<>();
        run.eAllContents().forEachRemaining(part -> {
            if (part instanceof Row row && row.getSegment() != null) {
                segments.add(row.getSegment());
            }
        });
        return List.copyOf(segments);
    }

    /** Failures, then warnings, then what was inferred or adjusted. */
    public static List<Notice> notices(Run run) {
        return NoticeLayout.of(run);
    }

    /** The valuation, the files' checksums and reconciliation, the large claims and the historic claims. */
    public static List<Section> data(Run run) {
        return DataLayout.sections(run);
    }

    /** Each file's reconciliation in a sentence. */
    public static List<String> reconciliations(Run run) {
        return DataLayout.reconciliations(run);
    }

    /** The settings, the user's decisions with their reasons, and the versions behind the results. */
    public static List<Section> settings(Study study) {
        return Stream.concat(SettingsLayout.sections(study).stream(), DataLayout.versions(runs(study)).stream())
                .toList();
    }
}
