package org.runoff.bich.internal.result;

/**
 * What all methods share in a claim period or in total. The images' figures are in the historic claims' prices, and
 * the formulas are those of Rosenlund (2012).
 *
 * @param reported the object's reported claims, (2.4)
 * @param paid what the object has paid, (2.7)
 * @param meanClaims the images' claims, reported or not, (3.2)
 * @param meanPaid (6.6)
 * @param meanOutcome (6.8)
 * @param expectedOutcome the limit of the mean outcome, B.2; not known under bounds
 * @param outcomeDeviation (6.10)
 * @param improvedDeviation the deviation around the expected outcome, B.3; not known under bounds
 * @param meanOutcomeCv (6.12), in percent
 */
public record OutcomeRow(
        long reported,
        double paid,
        double meanClaims,
        double meanPaid,
        double meanOutcome,
        double expectedOutcome,
        double outcomeDeviation,
        double improvedDeviation,
        double meanOutcomeCv) {}
