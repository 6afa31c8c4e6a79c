package org.runoff.bich.internal.result;

/**
 * A method's error in a claim period or in total. The formulas are those of Rosenlund (2012). What rests on the ratio
 * Q of outcome to reserve is NaN where the reserve is near zero.
 *
 * @param reserve the object's reserve, (2.3)
 * @param inflation ĉ, (6.2) or (6.3)
 * @param rmsep (6.4)
 * @param rmsepLow the lower end of (6.5)
 * @param rmsepHigh the upper end of (6.5)
 * @param meanReserve (6.7), in the historic claims' prices
 * @param reserveDeviation (6.9), likewise
 * @param meanReserveCv (6.11), in percent
 * @param bias the mean of outcome less reserve, in the object's prices
 * @param biasError its standard error
 * @param meanRatio (6.13)
 * @param meanRatioError (6.14), as a fraction
 * @param unbiased whether H0 stands at the 95% level
 * @param percentiles of the object's outcome, at {@link Percentiles#LEVELS}
 * @param ratioPercentiles of Q, likewise
 * @param upperBounds for each of the percentiles, its 95% upper confidence bound; NaN where B is too small for one
 */
public record ErrorRow(
        double reserve,
        double inflation,
        double rmsep,
        double rmsepLow,
        double rmsepHigh,
        double meanReserve,
        double reserveDeviation,
        double meanReserveCv,
        double bias,
        double biasError,
        double meanRatio,
        double meanRatioError,
        boolean unbiased,
        double[] percentiles,
        double[] ratioPercentiles,
        double[] upperBounds) {

    /** How far, as a fraction, the root MSEP's interval reaches from it. The lower side is the longer. */
    public double precision() {
        return rmsep == 0 ? 0 : (rmsep - rmsepLow) / rmsep;
    }

    /** The outcome's percentile at one of {@link Percentiles#LEVELS}. */
    public double percentile(double level) {
        return percentiles[Percentiles.LEVELS.indexOf(level)];
    }
}
