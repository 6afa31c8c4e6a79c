package org.runoff.ui.internal.runs;

import java.util.ArrayList;
import java.util.List;
import org.runoff.model.internal.study.Run;
import org.runoff.report.internal.Layout;
import org.runoff.report.internal.content.Block;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.Section;

/**
 * A run laid out for the screen. Making one takes a moment, so it is done in the job.
 *
 * @param segments those that have figures of their own
 */
record ResultSheet(List<Section> sections, List<Notice> notices, List<String> segments) {
    static final String NOTES = "Notes";
    static final ResultSheet NONE = new ResultSheet(List.of(), List.of(), List.of());

    /** Lays out a segment's figures or, where the run has no such segment, those of the whole portfolio. */
    static ResultSheet of(Run run, String segment) {
        List<String> segments = Layout.segments(run);
        List<Notice> notices = Layout.notices(run);
        List<Section> sections =
                new ArrayList<>(Layout.results(run, segments.contains(segment) ? segment : Layout.WHOLE));
        List<Block> data = Layout.data(run).stream()
                .flatMap(section -> section.blocks().stream())
                .toList();
        if (!data.isEmpty()) {
            sections.add(new Section("Data", false, data));
        }
        if (!notices.isEmpty()) {
            sections.add(new Section(NOTES, true, List.copyOf(notices)));
        }
        return new ResultSheet(sections, notices, segments);
    }

    List<String> texts(Notice.Severity severity) {
        return notices.stream()
                .filter(notice -> notice.severity() == severity)
                .map(Notice::text)
                .toList();
    }
}
