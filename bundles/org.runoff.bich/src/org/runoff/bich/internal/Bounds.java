package org.runoff.bich.internal;

import org.runoff.core.internal.InputException;

/** The factors b1 and b2 around the mean reserves, within which images are kept: Rosenlund (2012), section 4.1. */
public record Bounds(double lower, double upper) {
    public Bounds {
        if (!(lower < 1 && 1 < upper && Double.isFinite(lower) && Double.isFinite(upper))) {
            throw new InputException("The bounds must be one factor below 1 and one above, such as 0.8 and 1.25, not "
                    + lower + " and " + upper + ".");
        }
    }
}
