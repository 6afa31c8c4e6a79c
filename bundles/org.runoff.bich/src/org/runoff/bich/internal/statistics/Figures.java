package org.runoff.bich.internal.statistics;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What the statistics need of one image, or of the object, by claim period.
 *
 * @param claims an image's claims, or the object's reported ones
 * @param paid up to the valuation date
 * @param outcomes paid after it; zero for the object, where it is not known
 * @param reserves one answer for each method
 * @param runOffs each method's run-off loss, if it was asked for
 * @param distance ρ from the mean image
 */
public record Figures(
        double[] claims,
        double[] paid,
        double[] outcomes,
        List<Answer> reserves,
        List<Answer> runOffs,
        double distance) {

    /** The figures of two segments together. Their distance is not a sum, and must be set afterwards. */
    public Figures plus(Figures other) {
        return new Figures(
                sum(claims, other.claims),
                sum(paid, other.paid),
                sum(outcomes, other.outcomes),
                sum(reserves, other.reserves),
                sum(runOffs, other.runOffs),
                Double.NaN);
    }

    public Figures withDistance(double rho) {
        return new Figures(claims, paid, outcomes, reserves, runOffs, rho);
    }

    private static List<Answer> sum(List<Answer> first, List<Answer> second) {
        return IntStream.range(0, first.size())
                .mapToObj(method -> first.get(method).plus(second.get(method)))
                .toList();
    }

    static double[] sum(double[] first, double[] second) {
        double[] sum = first.clone();
        for (int k = 0; k < sum.length; k++) {
            sum[k] += second[k];
        }
        return sum;
    }
}
