package org.runoff.analysis.internal.data;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.core.internal.valuation.ClaimHistories;
import org.runoff.core.internal.valuation.Observations;

/**
 * The whole portfolio, or one segment of it.
 *
 * @param name the segment's name, which is empty for the whole
 * @param known what a method may see of it
 * @param history its historic claims, where the data is claims
 * @param caseReserves the case reserves that stand in each claim period, where they are part of the developed amounts
 */
public record Part(String name, Observations known, Optional<ClaimHistories> history, Optional<double[]> caseReserves) {

    Part with(Observations other) {
        return new Part(name, other, history, caseReserves);
    }

    /** The name as results hold it, where the whole has none. */
    public @Nullable String segment() {
        return name.isEmpty() ? null : name;
    }

    /** A sentence about this part, which names it if it is a segment. */
    public String about(String sentence) {
        return name.isEmpty() ? sentence : "Segment " + name + ": " + sentence;
    }
}
