package org.runoff.bich.internal;

import java.util.List;
import org.runoff.bich.internal.statistics.Figures;

/**
 * The figures of one image of the whole portfolio.
 *
 * @param books those of each book that they are the sum of
 */
record Repetition(Figures total, List<Figures> books) {}
