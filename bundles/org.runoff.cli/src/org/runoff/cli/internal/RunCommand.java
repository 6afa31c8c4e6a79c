package org.runoff.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.runoff.analysis.internal.Task;
import org.runoff.cli.internal.flags.OutputFlags;
import org.runoff.model.internal.file.StudyFile;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code runoff run}. */
@Command(
        customSynopsis = "runoff run STUDY [OPTIONS]",
        descriptionHeading = "%n",
        description = {
            "Run a saved study.",
            "It gives the workbench's numbers. The study's file is changed only with --update."
        },
        parameterListHeading = "%n",
        footer = {"%nExample:", "  runoff run motor.runoff --update --report motor.xlsx"})
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "STUDY", description = "A .runoff file, from the workbench or from --save.")
    Path path = Path.of("");

    @Option(names = "--update", description = "Store the new results in the study.")
    boolean update;

    @ArgGroup(validate = false, heading = "%nOutput:%n")
    OutputFlags output = new OutputFlags();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        StudyFile file = StudyFile.open(path);
        List<Task> tasks = output.only().map(List::of).orElseGet(() -> Task.of(file.study()));
        return new StudyRunner(file.study(), output, terminal).run(tasks, () -> {
            if (update) {
                file.save();
                terminal.tell("Wrote " + path + ".");
            }
        });
    }
}
