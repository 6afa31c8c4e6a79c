package org.runoff.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.runoff.cli.internal.flags.OutputFlags;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Study;
import org.runoff.report.internal.Layout;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.text.CsvReport;
import org.runoff.report.internal.text.JsonReport;
import org.runoff.report.internal.text.TextReport;

/** Prints results to standard output. What was read and inferred comes before them, and what is wrong after them. */
record ResultPrinter(OutputFlags output, Terminal terminal) {

    void print(Study study, List<Run> runs) {
        List<Notice> notices = runs.stream()
                .flatMap(run -> Layout.notices(run).stream())
                .distinct()
                .toList();
        runs.stream()
                .flatMap(run -> Layout.reconciliations(run).stream())
                .distinct()
                .forEach(terminal::tell);
        tell(notices, Notice.Severity.INFO);
        List<Run> shown = runs.stream().filter(run -> output.shows(study, run)).toList();
        try {
            switch (output.format()) {
                case TABLE -> table(study, shown);
                case CSV -> csv(shown);
                case JSON -> JsonReport.write(shown, terminal.out());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        tell(notices, Notice.Severity.WARNING);
        tell(notices, Notice.Severity.ERROR);
    }

    private void tell(List<Notice> notices, Notice.Severity severity) {
        notices.stream()
                .filter(notice -> notice.severity() == severity)
                .forEach(notice -> terminal.tell(notice.labelled()));
    }

    private void table(Study study, List<Run> runs) {
        space();
        TextReport text = new TextReport(terminal.out(), terminal.width());
        for (Run run : runs) {
            if (runs.size() > 1) {
                text.heading(Layout.title(run));
            }
            text.print(wanted(Layout.results(run, Layout.WHOLE)));
            for (String segment : output.bySegment() ? Layout.segments(run) : List.<String>of()) {
                text.heading("Segment " + segment);
                text.print(wanted(Layout.results(run, segment)));
            }
        }
        text.print(wanted(runs.stream()
                .flatMap(run -> Layout.data(run).stream())
                .distinct()
                .toList()));
        text.print(wanted(Layout.settings(study)));
        space();
    }

    /** Sets the results off from the messages, where both are on one screen. */
    private void space() {
        if (terminal.interactive()) {
            terminal.tell("");
        }
    }

    private List<Section> wanted(List<Section> sections) {
        return sections.stream()
                .filter(section -> output.details() || section.essential())
                .toList();
    }

    /** Each kind of result has columns of its own, so a CSV file can hold only one. */
    private void csv(List<Run> runs) throws IOException {
        Optional<Run> chosen = runs.stream()
                .filter(BichRun.class::isInstance)
                .findFirst()
                .or(() -> runs.stream().findFirst());
        if (chosen.isEmpty()) {
            return;
        }
        if (runs.size() > 1) {
            terminal.tell("CSV holds one result, here that of "
                    + chosen.get().eContainingFeature().getName() + ". Choose another with --only.");
        }
        if (!output.bySegment() && !Layout.segments(chosen.get()).isEmpty()) {
            terminal.tell("These rows are the whole portfolio's. --by-segment adds those of each segment.");
        }
        CsvReport.write(chosen.get(), output.bySegment(), terminal.out());
    }
}
