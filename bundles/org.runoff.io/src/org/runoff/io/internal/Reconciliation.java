package org.runoff.io.internal;

import java.util.List;
import java.util.stream.Collectors;

/** Accounts for every line below a file's header: it was either used, or left out for a stated reason. */
public record Reconciliation(String file, Tally used, List<LeftOut> leftOut) {

    /** The lines that were left out for one reason. An amount that cannot be read counts as zero. */
    public record LeftOut(String reason, Tally tally) {}

    public Reconciliation {
        leftOut = List.copyOf(leftOut);
    }

    public Tally read() {
        return leftOut.stream().map(LeftOut::tally).reduce(used, Tally::plus);
    }

    /** The reconciliation in a sentence. */
    public String describe() {
        String start = file + ": read " + read().describe();
        if (leftOut.isEmpty()) {
            return start + " and used all.";
        }
        return leftOut.stream()
                .map(part -> part.reason() + ", " + part.tally().describe())
                .collect(Collectors.joining("; ", start + " and used " + used.describe() + ". Left out: ", "."));
    }
}
