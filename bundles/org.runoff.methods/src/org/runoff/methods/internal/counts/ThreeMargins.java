package org.runoff.methods.internal.counts;

import java.util.stream.IntStream;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Triangle;

/**
 * Chain ladder on each of the three triangles, (6) to (8). Volumes are relative to the first claim period that has
 * claims, payments and amounts.
 */
final class ThreeMargins {
    final Triangle reported;
    final Triangle paid;
    final FactorSelections selections;
    /** ϑ by the reported counts. */
    final double[] reportedVolumes;
    /** ϑ by the payment counts. */
    final double[] paymentVolumes;
    /** The mean of the two ϑ, and β fitted to it as in section 5. */
    final Margins reports;
    /** λ, fitted likewise. */
    final double[] paymentPattern;
    /** α and γ. */
    final Margins amounts;
    /** ν. */
    final double[] inflation;

    ThreeMargins(Triangle reported, Triangle payments, Triangle paid, FactorSelections selections) {
        this.reported = reported;
        this.paid = paid;
        this.selections = selections;
        double[] claims = Margins.ofCounts(reported, "reported counts").ultimates();
        double[] paymentCounts = Margins.ofCounts(payments, "payment counts").ultimates();
        Margins costs = Margins.of(paid, selections, "amounts");
        int base = IntStream.range(0, claims.length)
                .filter(origin -> claims[origin] > 0 && paymentCounts[origin] > 0 && costs.ultimates()[origin] > 0)
                .findFirst()
                .orElseThrow(() -> new ReservingException(
                        "No claim period has reported claims, payments and a positive amount. Check the triangles."));
        reportedVolumes = relative(claims, base);
        paymentVolumes = relative(paymentCounts, base);
        double[] volumes = Series.of(claims.length, origin -> (reportedVolumes[origin] + paymentVolumes[origin]) / 2);
        reports = new Margins(volumes, pattern(reported, volumes));
        paymentPattern = pattern(payments, volumes);
        amounts = new Margins(
                relative(costs.ultimates(), base), Series.of(paid.developments(), step -> costs.mean(base, step)));
        inflation = Series.of(claims.length, origin -> Series.ratio(amounts.ultimates()[origin], volumes[origin]));
    }

    private static double[] relative(double[] ultimates, int base) {
        return Series.of(ultimates.length, origin -> ultimates[origin] / ultimates[base]);
    }

    private static double[] pattern(Triangle counts, double[] volumes) {
        return Series.of(counts.developments(), development -> {
            double count = 0;
            double volume = 0;
            for (int origin = 0; origin < counts.origins(); origin++) {
                if (development < counts.age(origin)) {
                    count += counts.incremental(origin, development);
                    volume += volumes[origin];
                }
            }
            return Series.ratio(count, volume);
        });
    }

    /** σ² of section 6.1. A development period with one observation takes the value of the one before. */
    double[] amountVariances() {
        double[] variances = new double[paid.developments()];
        for (int development = 0; development < variances.length; development++) {
            double squares = 0;
            int count = 0;
            for (int origin = 0; origin < paid.origins(); origin++) {
                double scale = amounts.ultimates()[origin] * inflation[origin];
                if (development < paid.age(origin) && scale > 0) {
                    squares += Math.pow(paid.incremental(origin, development) - amounts.mean(origin, development), 2)
                            / scale;
                    count++;
                }
            }
            variances[development] = count > 1 ? squares / (count - 1) : variances[Math.max(0, development - 1)];
        }
        return variances;
    }
}
