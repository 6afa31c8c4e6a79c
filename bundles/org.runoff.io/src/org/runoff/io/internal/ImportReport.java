package org.runoff.io.internal;

import java.util.List;

/**
 * What the user should know about an import.
 *
 * @param inferences what was decided from the file because no option said it
 * @param warnings what was read but looks wrong
 * @param badLines how many lines could not be read
 * @param problems the first thousand of those lines
 * @param reconciliations one for each file
 */
public record ImportReport(
        List<String> inferences,
        List<String> warnings,
        long badLines,
        List<Problem> problems,
        List<Reconciliation> reconciliations) {

    public ImportReport {
        inferences = List.copyOf(inferences);
        warnings = List.copyOf(warnings);
        problems = List.copyOf(problems);
        reconciliations = List.copyOf(reconciliations);
    }
}
