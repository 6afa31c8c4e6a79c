package org.runoff.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.runoff.analysis.internal.Task;
import org.runoff.cli.internal.flags.DecisionFlags;
import org.runoff.cli.internal.flags.OutputFlags;
import org.runoff.cli.internal.flags.PriceFlags;
import org.runoff.cli.internal.flags.ReadingFlags;
import org.runoff.cli.internal.flags.SaveFlags;
import org.runoff.cli.internal.flags.SourceFlags;
import org.runoff.cli.internal.flags.ValuationFlags;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.Study;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that turns its flags into a study of a data file, and runs that. */
@Command(
        abbreviateSynopsis = true,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExamples:%n")
abstract class FileCommand implements Callable<Integer> {
    /** The command's own options come before all others in its help. */
    static final int OWN = 0;

    private final Terminal terminal;
    private final Task task;
    private final ReadingFlags reading = new ReadingFlags();

    @Parameters(paramLabel = "FILE", description = "Claims or a triangle, as text, an Excel workbook or Parquet.")
    Path file = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "SPEC",
            description = "A method's id with optional parameters, such as rdc:q0=500,w0=1. Repeat it to compare"
                    + " methods. 'runoff methods' lists them.")
    List<String> methods = new ArrayList<>();

    @ArgGroup(validate = false, order = 2, heading = "%nValuation (what is left out is inferred):%n")
    ValuationFlags valuation = new ValuationFlags();

    @ArgGroup(validate = false, order = 4, heading = "%nFurther files:%n")
    SourceFlags sources = new SourceFlags();

    @ArgGroup(validate = false, order = 5, heading = "%nPrices and discounting:%n")
    PriceFlags prices = new PriceFlags();

    @ArgGroup(validate = false, order = 6, heading = "%nDecisions (each repeats, and may end in '; REASON'):%n")
    DecisionFlags decisions = new DecisionFlags();

    @ArgGroup(validate = false, order = 7, heading = "%nOutput:%n")
    OutputFlags output = new OutputFlags();

    @ArgGroup(validate = false, order = 8, heading = "%nKeeping the study:%n")
    SaveFlags save = new SaveFlags();

    FileCommand(Terminal terminal, Task task) {
        this.terminal = terminal;
        this.task = task;
    }

    @Spec
    void addReadingFlags(CommandSpec command) {
        command.addArgGroup(reading.group(3));
    }

    /** Puts the command's own flags into the study. */
    abstract void configure(Study study);

    /** The methods to use when none is named. */
    List<String> defaultMethods() {
        throw new InputException("Name a method, as in --method chain-ladder. 'runoff methods' lists them.");
    }

    @Override
    public Integer call() {
        Study study = Studies.create();
        for (String spec : methods.isEmpty() ? defaultMethods() : methods) {
            // A saved study outlives a missing plug-in, but a typed id that is unknown is a slip.
            MethodCatalog.installed().bind(spec);
            study.getMethods().add(MethodEntries.parse(spec));
        }
        valuation.applyTo(study);
        prices.applyTo(study);
        decisions.applyTo(study);
        configure(study);
        sources.applyTo(study, file, reading);
        study.setTitle(save.title().orElseGet(() -> "Reserves of " + file.getFileName()));
        save.check(study);
        List<Task> tasks = study.getBookings().isEmpty() ? List.of(task) : List.of(task, Task.SELECTION);
        return new StudyRunner(study, output, terminal)
                .run(tasks, () -> save.save(study).ifPresent(saved -> terminal.tell("Wrote " + saved + ".")));
    }
}
