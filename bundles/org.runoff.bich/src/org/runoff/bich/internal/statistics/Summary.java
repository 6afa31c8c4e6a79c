package org.runoff.bich.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.runoff.bich.internal.result.Histogram;
import org.runoff.bich.internal.result.MethodResult;
import org.runoff.bich.internal.result.Percentiles;
import org.runoff.bich.internal.result.RunOff;
import org.runoff.bich.internal.result.RunOffRow;
import org.runoff.bich.internal.result.SegmentResult;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodDescriptor;

/** The statistics of one sample, for all methods. */
public final class Summary {
    /** Above this coefficient of variation of a period's paid sum, its ĉ says more of chance than of prices. */
    private static final double NOISY = 0.25;

    private final Sample sample;
    private final List<BoundMethod> methods;
    private final Inflation inflation;
    private final List<Column> columns = new ArrayList<>();

    /**
     * Sums up a sample.
     *
     * @param failures for each method, a failure elsewhere that rules it out here too
     */
    public Summary(Sample sample, List<BoundMethod> methods, IntFunction<Optional<String>> failures) {
        this.sample = sample;
        this.methods = methods;
        this.inflation = sample.inflation();
        for (int method = 0; method < methods.size(); method++) {
            String label = methods.get(method).spec().toString();
            Optional<String> failure = failures.apply(method);
            columns.add(
                    failure.isPresent()
                            ? Column.failed(label, failure.orElseThrow())
                            : Column.of(sample, method, label, factors(method), inflation.pooled()));
        }
    }

    private double[] factors(int method) {
        return inflation.factors(methods.get(method).descriptor().scaling());
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The result, with the run-off over this many periods unless that is 0. */
    public SegmentResult result(int runOffPeriods) {
        return new SegmentResult(
                sample.name(),
                sample.outcomeRows(),
                IntStream.range(0, methods.size())
                        .mapToObj(method -> methodResult(method, runOffPeriods))
                        .toList(),
                SimilarityCheck.of(sample));
    }

    private MethodResult methodResult(int method, int runOffPeriods) {
        Column column = columns.get(method);
        if (runOffPeriods == 0 || column.failure().isPresent()) {
            return column.result();
        }
        Attendance attendance = Attendance.of(sample.images().stream()
                .map(image -> image.runOffs().get(method))
                .toList());
        if (attendance.failure().isPresent()) {
            return column.result(
                    Optional.empty(),
                    List.of("There is no run-off result. "
                            + attendance.failure().orElseThrow()));
        }
        return column.result(
                Optional.of(runOff(method, runOffPeriods)),
                attendance.warning().map(warning -> "In the run-off: " + warning).stream()
                        .toList());
    }

    private RunOff runOff(int method, int elapsed) {
        double[] factors = factors(method);
        List<Series> losses = new ArrayList<>();
        for (int period = 0; period < factors.length; period++) {
            losses.add(sample.series(image -> image.runOffs().get(method).amounts(), period)
                    .times(factors[period]));
        }
        losses.add(losses.stream().reduce(Series::plus).orElseThrow());
        List<RunOffRow> rows = losses.stream()
                .map(loss -> new RunOffRow(
                        loss.mean(), loss.rootMeanSquare(), Percentiles.at(Percentiles.LEVELS, loss.sorted())))
                .toList();
        return new RunOff(elapsed, rows, Histogram.of(losses.getLast().sorted()));
    }

    /** Where ĉ could not be found as the paper finds it, or is mostly chance. */
    public List<String> inflationWarnings() {
        if (!inflation.hasPooled()) {
            return List.of("The paid amounts give no price level, since they sum to zero or differ in sign from the"
                    + " images'. The errors are in the historic claims' prices.");
        }
        if (methods.stream().allMatch(method -> method.descriptor().scaling() == MethodDescriptor.Scaling.POOLED)) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        Words.periods(sample.periods(), period -> hasFuture(period) && !inflation.hasOwn(period))
                .ifPresent(periods -> warnings.add("The amounts paid in " + periods + " give no price level ĉ, since"
                        + " they are zero or differ in sign from the images'. That of all periods is used there."));
        Words.periods(sample.periods(), period -> hasFuture(period) && inflation.hasOwn(period) && isNoisy(period))
                .ifPresent(periods -> warnings.add("The price level ĉ of " + periods + " rests on few payments, and"
                        + " varies by over 25% by chance alone. Errors that are scaled by period vary with it. A"
                        + " longer --grain makes it steadier."));
        return warnings;
    }

    private boolean hasFuture(int period) {
        return sample.expected().outcomes()[period] != 0;
    }

    private boolean isNoisy(int period) {
        Series paid = sample.series(Figures::paid, period);
        return paid.deviation() > NOISY * Math.abs(paid.mean());
    }
}
