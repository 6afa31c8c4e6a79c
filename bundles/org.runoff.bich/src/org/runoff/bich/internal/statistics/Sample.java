package org.runoff.bich.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.runoff.bich.internal.result.OutcomeRow;

/**
 * The object's figures with those of its images, for a segment or the whole portfolio. A row is a claim period or,
 * after the last of them, the total.
 *
 * @param expected the exact mean of all images
 * @param bounded whether images were thrown away, so that the kept ones have another mean
 */
public record Sample(String name, Figures object, Figures expected, List<Figures> images, boolean bounded) {
    int periods() {
        return object.paid().length;
    }

    Inflation inflation() {
        double[] meanPaid = new double[periods()];
        Arrays.setAll(meanPaid, period -> series(Figures::paid, period).mean());
        return new Inflation(object.paid(), meanPaid);
    }

    Series series(Function<Figures, double[]> figure, int row) {
        return new Series(images.size(), image -> inRow(figure.apply(images.get(image)), row));
    }

    static double inRow(double[] byPeriod, int row) {
        return row < byPeriod.length ? byPeriod[row] : Arrays.stream(byPeriod).sum();
    }

    List<OutcomeRow> outcomeRows() {
        return IntStream.rangeClosed(0, periods()).mapToObj(this::outcomeRow).toList();
    }

    private OutcomeRow outcomeRow(int row) {
        Series outcomes = series(Figures::outcomes, row);
        double exact = bounded ? Double.NaN : inRow(expected.outcomes(), row);
        return new OutcomeRow(
                Math.round(inRow(object.claims(), row)),
                inRow(object.paid(), row),
                series(Figures::claims, row).mean(),
                series(Figures::paid, row).mean(),
                outcomes.mean(),
                exact,
                outcomes.deviation(),
                outcomes.map(outcome -> outcome - exact).rootMeanSquare(),
                outcomes.meanCv());
    }
}
