package org.runoff.report.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Study;
import org.runoff.report.internal.content.Block;
import org.runoff.report.internal.content.Document;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.Section;

/** Puts a study's results, data and settings in the order of a report, and says nothing twice. */
final class StudyReport {
    private final List<Document.Chapter> chapters = new ArrayList<>();
    private final Set<Section> shown = new HashSet<>();

    private StudyReport() {}

    static Document of(Study study, Set<? extends Run> stale) {
        StudyReport report = new StudyReport();
        List<Run> runs = Layout.runs(study);
        runs.forEach(run -> report.addResults(run, stale.contains(run)));
        for (int index = 0; index < runs.size(); index++) {
            Run run = runs.get(index);
            report.add(index == 0 ? "Data" : Layout.title(run) + " data", Layout.data(run));
        }
        report.add("Study", Layout.settings(study));
        String title = study.getTitle();
        return new Document(
                title == null || title.isBlank() ? "Reserving study" : title,
                Objects.requireNonNullElse(study.getDescription(), ""),
                report.chapters);
    }

    private void addResults(Run run, boolean stale) {
        List<Section> sections = new ArrayList<>(Layout.results(run, Layout.WHOLE));
        List<Block> notices = new ArrayList<>(Layout.notices(run));
        if (!notices.isEmpty()) {
            sections.add(Math.min(1, sections.size()), new Section("Notes", true, notices));
        }
        List<Section> unsaid = unsaid(sections);
        if (stale) {
            Notice warning = Notice.error("These results are out of date: a setting or the data has changed since"
                    + " they were computed. Run the study again.");
            unsaid.addFirst(new Section("Out of date", true, List.of(warning)));
        }
        Layout.segments(run).forEach(segment -> unsaid.add(segment(run, segment)));
        chapters.add(new Document.Chapter(Layout.title(run), unsaid));
    }

    private static Section segment(Run run, String segment) {
        List<Block> blocks = Layout.results(run, segment).stream()
                .filter(Section::essential)
                .flatMap(section -> section.blocks().stream())
                .toList();
        return new Section("Segment " + segment, false, blocks);
    }

    private void add(String title, List<Section> sections) {
        List<Section> unsaid = unsaid(sections);
        if (!unsaid.isEmpty()) {
            chapters.add(new Document.Chapter(title, unsaid));
        }
    }

    private List<Section> unsaid(List<Section> sections) {
        return sections.stream().filter(shown::add).collect(Collectors.toCollection(ArrayList::new));
    }
}
