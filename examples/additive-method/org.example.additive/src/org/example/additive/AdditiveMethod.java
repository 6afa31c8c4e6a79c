package org.example.additive;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.Exhibit;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.ReservingMethod;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;

/** The additive method: a cell's expected payment is its origin's volume times its development period's loss ratio. */
public final class AdditiveMethod implements ReservingMethod {

    @Override
    public Estimate estimate(KnownData data, Arguments arguments) {
        Triangle paid = data.paid();
        double[] volumes = volumes(data, arguments.text("volume"));
        int diagonals = arguments.has("diagonals") ? arguments.integer("diagonals") : Integer.MAX_VALUE;
        double[] lossRatios = IntStream.range(0, paid.developments())
                .mapToDouble(development -> lossRatio(paid, volumes, development, diagonals))
                .toArray();

        FuturePayments future = new FuturePayments(paid, paid.developments());
        for (int origin = 0; origin < paid.origins(); origin++) {
            for (int development = paid.age(origin); development < paid.developments(); development++) {
                future.add(origin, development, volumes[origin] * lossRatios[development]);
            }
        }
        return new AdditiveEstimate(future, lossRatios);
    }

    private static double[] volumes(KnownData data, String volume) {
        Optional<double[]> volumes = switch (volume) {
            case "premium" -> data.volumes(Volume.PREMIUM);
            case "exposure" -> data.volumes(Volume.EXPOSURE);
            default -> data.triangle(Measure.REPORTED_COUNTS).map(AdditiveMethod::firstColumn);
        };
        return volumes.filter(values -> IntStream.range(0, values.length).allMatch(origin -> values[origin] >= 0))
                .orElseThrow(() -> new ReservingException("The data does not give each claim period's " + volume
                        + ". Add that, or choose another volume."));
    }

    private static double[] firstColumn(Triangle triangle) {
        return IntStream.range(0, triangle.origins())
                .mapToDouble(origin -> triangle.cumulative(origin, 0))
                .toArray();
    }

    /** The payments of a development period, over the volume of the origins that they come from. */
    private static double lossRatio(Triangle paid, double[] volumes, int development, int diagonals) {
        double payments = 0;
        double volume = 0;
        for (int origin = 0; origin < paid.origins(); origin++) {
            double payment = paid.incremental(origin, development);
            if (!Double.isNaN(payment) && paid.age(origin) - development <= diagonals) {
                payments += payment;
                volume += volumes[origin];
            }
        }
        if (volume == 0) {
            throw new ReservingException("Development period " + (development + 1)
                    + " has no volume to give a loss ratio. Use more diagonals, or choose another volume.");
        }
        return payments / volume;
    }

    private record AdditiveEstimate(FuturePayments future, double[] lossRatios) implements Estimate {

        @Override
        public List<Exhibit> exhibits() {
            List<Integer> periods =
                    IntStream.rangeClosed(1, lossRatios.length).boxed().toList();
            return List.of(new Exhibit(
                    "Loss ratios",
                    "What is paid in each development period for one unit of volume.",
                    Exhibit.Style.BARS,
                    new Exhibit.Numbered("Development period", periods),
                    List.of(Exhibit.Column.of("Loss ratio", lossRatios))));
        }
    }
}
