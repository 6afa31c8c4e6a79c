package org.runoff.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.runoff.analysis.internal.Analysis;
import org.runoff.analysis.internal.Snapshot;
import org.runoff.analysis.internal.Task;
import org.runoff.cli.internal.flags.OutputFlags;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Study;
import org.runoff.report.internal.Layout;
import org.runoff.report.internal.ReportFiles;
import org.runoff.report.internal.content.Notice;

/** Runs a study through the service that the workbench uses, and delivers the results where the flags say. */
final class StudyRunner {
    private final MethodCatalog catalog = MethodCatalog.installed();
    private final Analysis analysis = new Analysis(catalog);
    private final Study study;
    private final OutputFlags output;
    private final Terminal terminal;

    StudyRunner(Study study, OutputFlags output, Terminal terminal) {
        this.study = study;
        this.output = output;
        this.terminal = terminal;
    }

    /**
     * Returns the exit code.
     *
     * @param save keeps the study with its new results; a stopped run saves nothing and writes no file
     */
    int run(List<Task> tasks, Runnable save) {
        output.check(study, tasks);
        Optional<ClaimReserveFile> claimReserves =
                output.claimReserves().map(file -> new ClaimReserveFile(file, study, catalog));
        List<Run> runs = compute(tasks);
        new ResultPrinter(output, terminal).print(study, runs);
        if (terminal.progress().isCancelled()) {
            terminal.tell("Stopped. No file was written.");
            return Failures.FAILED;
        }
        save.run();
        if (!output.reports().isEmpty()) {
            writeReports(output.reports());
        }
        boolean exported =
                claimReserves.map(file -> file.write(analysis, terminal)).orElse(true);
        boolean failed = runs.stream()
                .flatMap(run -> Layout.notices(run).stream())
                .anyMatch(notice -> notice.severity() == Notice.Severity.ERROR);
        return failed || !exported ? Failures.FAILED : Failures.DONE;
    }

    private List<Run> compute(List<Task> tasks) {
        List<Run> runs = new ArrayList<>();
        for (Task task : tasks) {
            Run run = analysis.run(Snapshot.of(study), task, output.threads(), terminal.progress(), partial -> {});
            task.keep(study, run);
            runs.add(run);
            if (terminal.progress().isCancelled()) {
                break;
            }
        }
        terminal.progress().clear();
        return runs;
    }

    /** A report also holds the study's earlier results, which may be out of date. */
    private void writeReports(List<Path> reports) {
        Snapshot snapshot = Snapshot.of(study);
        Set<Run> stale = analysis.staleRuns(snapshot);
        for (Path report : reports) {
            ReportFiles.write(snapshot.study(), report, stale);
            terminal.tell("Wrote " + report + ".");
        }
    }
}
