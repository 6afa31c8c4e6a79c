package org.runoff.core.method;

/** A figure that the user gives for each claim period. Later releases may add constants. */
public enum Volume {
    /** A measure of the risk that was covered, such as policy years. */
    EXPOSURE,
    /** The earned premium. */
    PREMIUM,
    /** The ultimate cost that was expected before any claim was seen. */
    PRIOR
}
