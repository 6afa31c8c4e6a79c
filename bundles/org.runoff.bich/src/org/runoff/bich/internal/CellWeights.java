package org.runoff.bich.internal;

/** What a future payment counts for: 0 or 1 to choose cells, or a factor for prices. Any thread may ask. */
@FunctionalInterface
public interface CellWeights {
    /** The weight of a future cell. The development period may lie beyond the triangle and its tail. */
    double weight(int origin, int development);
}
