package org.runoff.bich.internal;

import org.runoff.bich.internal.statistics.Figures;
import org.runoff.bich.internal.statistics.Pattern;

/**
 * The figures of an image or of the object, with the paid cells that they need to be pooled with other segments'.
 */
record Reading(Figures figures, Pattern pattern) {
    Reading plus(Reading other) {
        return new Reading(figures.plus(other.figures), pattern.plus(other.pattern));
    }

    /** The figures with their distance ρ from the mean image. */
    Figures against(Reading mean) {
        return figures.withDistance(pattern.distanceTo(mean.pattern));
    }
}
