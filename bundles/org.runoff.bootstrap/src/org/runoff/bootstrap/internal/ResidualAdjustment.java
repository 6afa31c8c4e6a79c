package org.runoff.bootstrap.internal;

/** How Pearson residuals are scaled up for the fitted parameters, in Björkwall, Hössjer and Ohlsson (2009). */
public enum ResidualAdjustment {
    /** By one factor for all, (3.3). */
    DEGREES_OF_FREEDOM,
    /** By each cell's leverage in the log-linear model, (3.4). */
    HAT_MATRIX
}
