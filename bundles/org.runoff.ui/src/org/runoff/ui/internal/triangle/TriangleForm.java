package org.runoff.ui.internal.triangle;

import org.runoff.analysis.internal.browse.Development;

/** The three ways to look at a triangle. */
enum TriangleForm {
    CUMULATIVE("Cumulative"),
    INCREMENTAL("Incremental"),
    LINK_RATIOS("Link ratios");

    private final String label;

    TriangleForm(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    int columns(Development development) {
        return this == LINK_RATIOS
                ? development.steps()
                : development.triangle().developments();
    }

    String heading(int column) {
        return this == LINK_RATIOS ? (column + 1) + "–" + (column + 2) : Integer.toString(column + 1);
    }

    double value(Development development, int origin, int column) {
        return switch (this) {
            case CUMULATIVE -> development.triangle().cumulative(origin, column);
            case INCREMENTAL -> development.triangle().incremental(origin, column);
            case LINK_RATIOS -> development.ratio(origin, column);
        };
    }
}
