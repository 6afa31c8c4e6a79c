package org.runoff.cli.internal.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.runoff.analysis.internal.Task;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Study;
import org.runoff.report.internal.ReportFiles;
import picocli.CommandLine.Option;

/** What is printed, and which files are written. */
public final class OutputFlags {

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    Format format = Format.TABLE;

    @Option(
            names = "--details",
            description = "Print every table: percentiles, tests, cash flows, exhibits, data and settings.")
    boolean details;

    @Option(names = "--by-segment", description = "Print each segment's claim periods too.")
    boolean bySegment;

    @Option(
            names = "--only",
            paramLabel = "RESULT",
            description = "Of several results, give only reserve, bich, bootstrap, calibration, backtest or selection.")
    Optional<Task> only = Optional.empty();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a full report as well, FILE.html or FILE.xlsx. It repeats.")
    List<Path> reports = new ArrayList<>();

    @Option(names = "--claim-reserves", paramLabel = "FILE", description = "Write each open claim's reserve as CSV.")
    Optional<Path> claimReserves = Optional.empty();

    @Option(names = "--threads", paramLabel = "T", description = "The threads to compute on. Default: all cores.")
    Optional<Integer> threads = Optional.empty();

    /** Refuses what would fail, or do harm, only after the computation. */
    public void check(Study study, List<Task> tasks) {
        only().filter(task -> !tasks.contains(task)).ifPresent(task -> {
            throw new InputException("This command gives no " + task.id() + " result. Leave out --only.");
        });
        if (threads.isPresent() && threads() < 1) {
            throw new InputException("--threads must be at least 1. Leave it out to use all cores.");
        }
        reports.forEach(ReportFiles::check);
        Stream.concat(reports.stream(), claimReserves().stream()).forEach(file -> Destinations.check(file, study));
    }

    public Format format() {
        return format;
    }

    public boolean details() {
        return details;
    }

    public boolean bySegment() {
        return bySegment;
    }

    public Optional<Task> only() {
        return only;
    }

    public boolean shows(Study study, Run run) {
        return only().map(task -> task.resultIn(study).equals(Optional.of(run))).orElse(true);
    }

    public List<Path> reports() {
        return reports;
    }

    public Optional<Path> claimReserves() {
        return claimReserves;
    }

    /** The number of threads, or 0 for all cores. */
    public int threads() {
        return threads.orElse(0);
    }
}
