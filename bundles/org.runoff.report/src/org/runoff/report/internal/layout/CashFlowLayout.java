package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.CashFlow;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Cell;
import org.runoff.report.internal.content.Column;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Series;

/** The expected payments by calendar period. */
final class CashFlowLayout {
    private static final Field<CashFlow> AMOUNT = Field.amount("Payments", CashFlow::getAmount);
    private static final Field<CashFlow> DISCOUNTED = Field.amount("Discounted", CashFlow::getDiscounted);

    private CashFlowLayout() {}

    static SectionBuilder section(List<? extends MethodResult> methods, @Nullable String segment) {
        // The methods' flows start together, but one may pay for longer than another.
        List<String> periods = methods.stream()
                .flatMap(method -> flows(method, segment).stream())
                .map(CashFlow::getPeriod)
                .distinct()
                .toList();
        List<String> rowNames =
                Stream.concat(periods.stream(), Stream.of("Total")).toList();
        TableBuilder table =
                new TableBuilder("Payments by calendar period", Column.texts("Paid in", rowNames)).endingInTotal();
        List<Series> series = new ArrayList<>();
        for (int place = 0; place < methods.size(); place++) {
            String label = methods.get(place).getLabel();
            List<CashFlow> flows = flows(methods.get(place), segment);
            table.add(column(flows, AMOUNT, periods.size()).inGroup(label));
            table.add(column(flows, DISCOUNTED, periods.size()).inGroup(label));
            series.add(new Series(label, Series.Style.BARS, place, Charts.points(flows, AMOUNT)));
        }
        return SectionBuilder.detail("Cash flows")
                .add(table)
                .add(new ReportChart(
                        "Expected payments",
                        "",
                        Axis.of("Calendar period", periods),
                        Axis.of("Payments", Kind.AMOUNT),
                        series,
                        List.of()));
    }

    private static List<CashFlow> flows(MethodResult method, @Nullable String segment) {
        return method.getCashFlows().stream()
                .filter(flow -> Objects.equals(flow.getSegment(), segment))
                .toList();
    }

    private static Column column(List<CashFlow> flows, Field<CashFlow> field, int periods) {
        Column own = field.column(flows);
        List<Cell> cells = new ArrayList<>(own.cells());
        cells.addAll(Collections.nCopies(periods - flows.size(), Cell.EMPTY));
        cells.add(own.isEmpty() ? Cell.EMPTY : new Cell.Figure(own.figures().sum()));
        return new Column("", field.heading(), field.kind(), cells);
    }
}
