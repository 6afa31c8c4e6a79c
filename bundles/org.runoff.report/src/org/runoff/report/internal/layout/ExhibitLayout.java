package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.study.ChartHint;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.ResultColumn;
import org.runoff.model.internal.study.ResultTable;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Column;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Series;

/** The small tables with which a method explains itself, each with the chart that it asks for. */
final class ExhibitLayout {

    private ExhibitLayout() {}

    static SectionBuilder section(List<? extends MethodResult> methods, @Nullable String segment) {
        SectionBuilder section = SectionBuilder.detail("Exhibits");
        for (MethodResult method : methods) {
            method.getExhibits().stream()
                    .filter(exhibit -> Objects.equals(exhibit.getSegment(), segment))
                    .forEach(exhibit -> add(section, method.getLabel() + ": " + exhibit.getTitle(), exhibit));
        }
        return section;
    }

    static void add(SectionBuilder section, String title, ResultTable exhibit) {
        String caption = Objects.requireNonNullElse(exhibit.getDescription(), "");
        String rowHeader = Objects.requireNonNullElse(exhibit.getRowHeader(), "");
        if (exhibit.getChart() != ChartHint.TABLE && !exhibit.getColumns().isEmpty()) {
            section.add(chart(title, caption, rowHeader, exhibit));
        }
        TableBuilder table = new TableBuilder(title, Column.texts(rowHeader, exhibit.getRowLabels())).caption(caption);
        for (ResultColumn column : exhibit.getColumns()) {
            table.add(Field.<Double>of(column.getName(), Kind.NUMBER, value -> value)
                    .column(DoubleStream.of(column.getValues().toArray())
                            .boxed()
                            .toList()));
        }
        section.add(table);
    }

    private static ReportChart chart(String title, String caption, String rowHeader, ResultTable exhibit) {
        List<String> labels = exhibit.getRowLabels();
        Numbers positions = exhibit.getPositions();
        // Several rows may share a category, as the residuals of one claim period do.
        List<String> categories = IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> positions == null ? row : positions.get(row)))
                .map(labels::get)
                .distinct()
                .toList();
        int[] xs = labels.stream().mapToInt(categories::indexOf).toArray();
        Series.Style style = switch (exhibit.getChart()) {
            case BARS -> Series.Style.BARS;
            case POINTS -> Series.Style.POINTS;
            case LINES, TABLE -> Series.Style.LINE;
        };
        List<Series> series = new ArrayList<>();
        for (ResultColumn column : exhibit.getColumns()) {
            List<Series.Point> points = IntStream.range(0, xs.length)
                    .mapToObj(
                            row -> new Series.Point(xs[row], column.getValues().get(row)))
                    .toList();
            series.add(new Series(column.getName(), style, series.size(), points));
        }
        Axis y = Axis.of(series.size() == 1 ? series.getFirst().name() : "", Kind.NUMBER);
        return new ReportChart(title, caption, Axis.of(rowHeader, categories), y, series, List.of());
    }
}
