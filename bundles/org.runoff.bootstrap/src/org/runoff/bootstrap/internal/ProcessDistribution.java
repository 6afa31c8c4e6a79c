package org.runoff.bootstrap.internal;

/** The distribution of a future increment in the scheme of England (2002). */
public enum ProcessDistribution {
    GAMMA,
    /** The over-dispersed Poisson distribution. */
    POISSON
}
