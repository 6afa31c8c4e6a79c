package org.runoff.bich.internal.sampling;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Picks rows of a block with exactly equal chances, four from each random word. They are the word's leading digits in
 * the base of the block's size; the few words that would favour some rows are drawn again.
 */
final class RowPicker {
    static final int PICKS_PER_WORD = 4;

    /** The fourth power of this leaves eight bits of a word over, so under one word in 256 is drawn again. */
    static final int MAX_ROWS = 1 << 14;

    private final long rows;
    private final long unfairWords;

    RowPicker(int rows) {
        this.rows = rows;
        long outcomes = this.rows * rows * rows * rows;
        this.unfairWords = Long.remainderUnsigned(-outcomes, outcomes);
    }

    /** Fills the start of an array whose length is a multiple of four. */
    void pick(XoRoShiRo128PlusPlus random, int[] picks, int count) {
        int filled = 0;
        while (filled < count) {
            long first = random.next();
            long second = first * rows;
            long third = second * rows;
            long fourth = third * rows;
            picks[filled + 3] = (int) Math.unsignedMultiplyHigh(fourth, rows);
            picks[filled + 2] = (int) Math.unsignedMultiplyHigh(third, rows);
            picks[filled + 1] = (int) Math.unsignedMultiplyHigh(second, rows);
            picks[filled] = (int) Math.unsignedMultiplyHigh(first, rows);
            if (Long.compareUnsigned(fourth * rows, unfairWords) >= 0) {
                filled += PICKS_PER_WORD;
            }
        }
    }
}
