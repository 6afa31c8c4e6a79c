package org.runoff.cli.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.analysis.internal.Simulations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code runoff simulate}. */
@Command(
        customSynopsis = "runoff simulate --example 1|2|3|4 [--claims N] [--seed S] --out FILE",
        descriptionHeading = "%n",
        description = {
            "Write a claim file from an example of Rosenlund (2012).",
            "The claims occur in 2008 and 2009, and the file shows them to their end.%n"
        },
        footer = {"%nExample:", "  runoff simulate --example 3 --claims 50000 --out claims.csv"})
final class SimulateCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--example", paramLabel = "1|2|3|4", required = true, description = "The example's number.")
    int example;

    @Option(names = "--claims", paramLabel = "N", description = "The number of claims. Default: as in the paper.")
    @Nullable
    Integer claims;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same file. Default: 1.")
    long seed = 1;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The CSV file to write.")
    Path out = Path.of("");

    SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Integer wanted = claims;
        int written = Simulations.write(
                example, wanted == null ? OptionalInt.empty() : OptionalInt.of(wanted), seed, out, terminal.progress());
        terminal.tell(String.format(
                Locale.ROOT,
                "Wrote %,d claims to %s. The paper values them with --valuation 2009-12-31 --grain month --periods 12.",
                written,
                out));
    }
}
