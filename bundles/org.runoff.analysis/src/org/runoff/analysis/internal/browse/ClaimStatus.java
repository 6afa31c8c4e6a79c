package org.runoff.analysis.internal.browse;

/** Where a claim stands at the valuation date. */
public enum ClaimStatus {
    OPEN("Open"),
    CLOSED("Closed"),
    REPORTED_LATER("Reported later"),
    LARGE("Left out as large"),
    EXCLUDED("Excluded");

    private final String label;

    ClaimStatus(String label) {
        this.label = label;
    }

    /** Whether the valuation knows the claim, and has not left it out. */
    public boolean isValued() {
        return this == OPEN || this == CLOSED;
    }

    public String label() {
        return label;
    }
}
