package org.runoff.bich.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.runoff.bich.internal.sampling.Image;
import org.runoff.bich.internal.sampling.ImageShape;
import org.runoff.core.method.FuturePayments;

/** Sums a claim period's future payments, real or predicted, under the run's weights. */
final class FutureValue {
    private final ImageShape shape;
    private final boolean weighted;
    private final CellWeights weights;

    FutureValue(ImageShape shape, Optional<CellWeights> weights) {
        this.shape = shape;
        this.weighted = weights.isPresent();
        this.weights = weights.orElse((origin, development) -> 1);
    }

    double[] outcomes(Image image) {
        return byPeriod(period -> weighted ? paidWithin(image, period, shape.horizon()) : image.outcome(period));
    }

    double[] reserves(FuturePayments predicted) {
        return byPeriod(period -> predictedAfter(predicted, period, 0));
    }

    /** What is paid while some periods elapse, plus the reserve that is then set, less the reserve of today. */
    double[] runOffLosses(Image image, int elapsed, double[] reserves, FuturePayments later) {
        return byPeriod(period ->
                paidWithin(image, period, elapsed) + predictedAfter(later, period, elapsed) - reserves[period]);
    }

    private double paidWithin(Image image, int period, int elapsed) {
        double sum = 0;
        int end = Math.min(shape.horizon(), shape.age(period) + elapsed);
        for (int development = shape.age(period); development < end; development++) {
            sum += weights.weight(period, development) * image.paid(period, development);
        }
        return sum;
    }

    private double predictedAfter(FuturePayments predicted, int period, int elapsed) {
        double sum = 0;
        for (int development = shape.age(period) + elapsed; development < predicted.developments(); development++) {
            sum += weights.weight(period, development) * predicted.amount(period, development);
        }
        return sum;
    }

    private double[] byPeriod(IntToDoubleFunction figure) {
        double[] figures = new double[shape.periods()];
        Arrays.setAll(figures, figure);
        return figures;
    }
}
