package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.Distribution;
import org.runoff.model.internal.study.Row;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Series;

/** Turns figures and histograms into the points of a chart. */
final class Charts {

    private Charts() {}

    /** One point for each item, at its index. */
    static <T> List<Series.Point> points(List<T> items, Field<? super T> field) {
        return IntStream.range(0, items.size())
                .mapToObj(index -> new Series.Point(index, field.value(items.get(index))))
                .toList();
    }

    /** One point for each item, with its interval where it has one. */
    static <T> List<Series.Point> points(
            List<T> items, Field<? super T> field, Field<? super T> low, Field<? super T> high) {
        List<Series.Point> points = new ArrayList<>();
        for (T item : items) {
            Series.Point point = new Series.Point(points.size(), field.value(item), low.value(item), high.value(item));
            points.add(point.hasInterval() ? point : new Series.Point(point.x(), point.y()));
        }
        return points;
    }

    /** Each method's distribution of a total, with a marker where it has a figure to mark. */
    static <R extends Row> ReportChart distributions(
            String title,
            String caption,
            String axis,
            Lineup<R> lineup,
            Function<R, @Nullable Distribution> distribution,
            Field<? super R> marked) {
        List<Series> series = new ArrayList<>();
        List<ReportChart.Marker> markers = new ArrayList<>();
        for (Lineup.Entry<R> entry : lineup.entries()) {
            Series density = density(entry.label(), entry.colour(), distribution.apply(entry.total()));
            series.add(density);
            double mark = marked.value(entry.total());
            if (!density.points().isEmpty() && Double.isFinite(mark)) {
                markers.add(new ReportChart.Marker(entry.label(), mark, entry.colour()));
            }
        }
        return densities(title, caption, Axis.of(axis, Kind.AMOUNT), series, markers);
    }

    /** Densities on one scale, on which the highest is 1, since a density per unit of money is unreadably small. */
    static ReportChart densities(
            String title, String caption, Axis x, List<Series> densities, List<ReportChart.Marker> markers) {
        double peak = densities.stream()
                .flatMapToDouble(series -> DoubleStream.of(series.ys()))
                .max()
                .orElse(1);
        List<Series> scaled = densities.stream()
                .map(series -> new Series(
                        series.name(),
                        series.style(),
                        series.colour(),
                        series.points().stream()
                                .map(point -> new Series.Point(point.x(), point.y() / peak))
                                .toList()))
                .toList();
        return new ReportChart(title, caption, x, Axis.of("Relative density", Kind.NUMBER), scaled, markers);
    }

    /** A histogram as a curve that starts and ends at zero. Each bin shares half its count with its neighbours. */
    static Series density(String name, int colour, @Nullable Distribution histogram) {
        List<Series.Point> points = new ArrayList<>();
        if (histogram != null && histogram.getCounts() != null && histogram.getWidth() > 0) {
            double[] counts = histogram.getCounts().toArray();
            double area = DoubleStream.of(counts).sum() * histogram.getWidth();
            for (int bin = -2; bin <= counts.length + 1; bin++) {
                double count = (at(counts, bin - 1) + 2 * at(counts, bin) + at(counts, bin + 1)) / 4;
                points.add(new Series.Point(histogram.getFrom() + (bin + 0.5) * histogram.getWidth(), count / area));
            }
        }
        return new Series(name, Series.Style.AREA, colour, points);
    }

    private static double at(double[] counts, int bin) {
        return bin < 0 || bin >= counts.length ? 0 : counts[bin];
    }
}
