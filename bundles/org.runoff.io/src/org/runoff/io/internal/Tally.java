package org.runoff.io.internal;

/** A number of lines, and the sum of their amounts. */
public record Tally(long lines, double amount) {

    public static final Tally NONE = new Tally(0, 0);

    public Tally plus(Tally other) {
        return new Tally(lines + other.lines, amount + other.amount);
    }

    /** "1,250 lines (amount 98,000.50)". */
    public String describe() {
        return Words.count(lines, "line") + (amount == 0 ? "" : " (amount " + Words.amount(amount) + ")");
    }
}
