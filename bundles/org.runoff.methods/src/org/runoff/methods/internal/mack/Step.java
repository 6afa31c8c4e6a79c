package org.runoff.methods.internal.mack;

/**
 * One development step of Mack's model. A variance is NaN where the data cannot give it.
 *
 * @param ratioVariance σ², the variance of a link ratio of weight 1
 * @param factorVariance the square of the factor's standard error
 * @param weight the weight of the ratios behind the factor; infinite if further ratios will not move it
 */
record Step(double factor, double ratioVariance, double factorVariance, double weight) {}
