package org.runoff.bich.internal.sampling;

/** The arrays that one thread fills over and over while it draws. */
record Scratch(int[] picks, double[] sums) {
    private static final int PICKS = 256 * RowPicker.PICKS_PER_WORD;

    Scratch(int horizon) {
        this(new int[PICKS], new double[horizon + 2 * Remainders.BAND]);
    }
}
