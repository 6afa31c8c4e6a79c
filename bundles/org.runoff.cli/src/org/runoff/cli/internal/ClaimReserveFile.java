package org.runoff.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.runoff.analysis.internal.Analysis;
import org.runoff.analysis.internal.ClaimReserve;
import org.runoff.analysis.internal.Snapshot;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.core.internal.registry.Need;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.study.Study;
import org.runoff.report.internal.ReportFiles;

/** The reserve of each open claim as CSV, from every method that reserves claim by claim. */
final class ClaimReserveFile {
    private final Path file;
    private final Study study;
    private final List<String> labels;

    ClaimReserveFile(Path file, Study study, MethodCatalog catalog) {
        this.file = file;
        this.study = study;
        labels = MethodEntries.enabled(study).stream()
                .filter(entry -> catalog.find(entry.getId())
                        .filter(method -> method.uses(Need.CLAIMS))
                        .isPresent())
                .map(MethodEntries::label)
                .toList();
        if (labels.isEmpty()) {
            throw new InputException(
                    "--claim-reserves needs a method that reserves each claim. Add one, such as --method rdc.");
        }
    }

    /** Returns whether any method gave its claims' reserves. One that gives none costs no other its lines. */
    boolean write(Analysis analysis, Terminal terminal) {
        Snapshot snapshot = Snapshot.of(study);
        Map<String, List<ClaimReserve>> byMethod = new LinkedHashMap<>();
        for (String label : labels) {
            try {
                byMethod.put(label, analysis.claimReserves(snapshot, label, terminal.progress()));
            } catch (InputException refusal) {
                terminal.tell("Warning: " + file + " lacks " + label + ". " + refusal.getMessage());
            }
        }
        if (byMethod.isEmpty()) {
            terminal.tell("Error: " + file + " was not written, since no method reserved each claim.");
            return false;
        }
        ReportFiles.writeClaimReserves(byMethod, file);
        terminal.tell("Wrote " + file + ".");
        return true;
    }
}
