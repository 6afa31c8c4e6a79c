package org.runoff.validation;

import java.util.List;
import org.runoff.simulation.internal.Example;

/** Prints found root MSEPs beside expected ones, and remembers whether any lay outside its tolerance. */
final class Comparison {
    private boolean holds = true;

    /** The cells for the expected figure, the found one and their gap. A tolerance of NaN only shows the gap. */
    List<String> cells(double expected, double found, double tolerance) {
        if (!(expected > 0)) {
            return List.of(expected == 0 ? "0" : "", Markdown.format("%,.0f", found), "");
        }
        double gap = found / expected - 1;
        String shown = Markdown.format("%+.1f%%", 100 * gap);
        if (Double.isNaN(tolerance)) {
            shown = "(" + shown + ")";
        } else if (!isWithin(expected, found, tolerance)) {
            shown = "**" + shown + "**";
            holds = false;
        }
        return List.of(Markdown.format("%,.0f", expected), Markdown.format("%,.0f", found), shown);
    }

    static boolean isWithin(double expected, double found, double tolerance) {
        return Math.abs(found / expected - 1) <= tolerance;
    }

    boolean holds() {
        return holds;
    }

    static String rowName(int row) {
        return row == Example.VALUATION.periods() ? "Total" : Integer.toString(row + 1);
    }
}
