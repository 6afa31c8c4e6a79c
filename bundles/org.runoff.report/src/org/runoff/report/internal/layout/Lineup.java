package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.Row;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Column;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Series;

/**
 * The methods of a run that gave figures, side by side, for one segment or for the whole portfolio.
 *
 * @param segment null for the whole portfolio
 */
record Lineup<R extends Row>(
        List<Entry<R>> entries, @Nullable String segment) {

    /**
     * One method.
     *
     * @param colour its place among all the run's methods, so that another's failure changes no colour
     * @param rows the claim periods, then the total
     * @param allRows those of every segment too
     */
    record Entry<R extends Row>(String label, int colour, List<R> rows, List<R> allRows) {
        R total() {
            return rows.getLast();
        }

        List<R> periods() {
            return rows.subList(0, rows.size() - 1);
        }
    }

    static <M extends MethodResult, R extends Row> Lineup<R> of(
            List<M> methods, Function<M, List<R>> rowsOf, @Nullable String segment) {
        List<Entry<R>> entries = new ArrayList<>();
        for (int place = 0; place < methods.size(); place++) {
            List<R> all = rowsOf.apply(methods.get(place));
            List<R> rows = Rows.ofSegment(all, segment);
            if (!rows.isEmpty()) {
                entries.add(new Entry<>(methods.get(place).getLabel(), place, rows, all));
            }
        }
        return new Lineup<>(entries, segment);
    }

    /** The rows of any one method, for what is the same under all. */
    List<R> sharedRows() {
        return entries.isEmpty() ? List.of() : entries.getFirst().rows();
    }

    List<R> totals() {
        return entries.stream().map(Entry::total).toList();
    }

    /** A table with each method's total in a row. */
    TableBuilder byMethod(String title, List<Field<? super R>> fields) {
        List<String> labels = entries.stream().map(Entry::label).toList();
        return new TableBuilder(title, Column.texts("Method", labels)).add("", totals(), fields);
    }

    /** A table with a row for each claim period: first the columns that all methods share, then each method's. */
    TableBuilder byPeriod(String title, List<Field<? super R>> shared, List<Field<? super R>> own) {
        TableBuilder table = periodTable(title, sharedRows(), shared);
        entries.forEach(entry -> table.add(entry.label(), entry.rows(), own));
        return table;
    }

    static <R extends Row> TableBuilder periodTable(String title, List<R> rows, List<Field<? super R>> fields) {
        TableBuilder table = new TableBuilder(title, RowFields.PERIOD_NAME.column(rows)).add("", rows, fields);
        // A selection has no total until every period is booked.
        return !rows.isEmpty() && Rows.isTotal(rows.getLast()) ? table.endingInTotal() : table;
    }

    /** A table with each segment's total in a row, which is empty unless this is the whole of several segments. */
    TableBuilder bySegment(List<Field<? super R>> fields) {
        List<String> names = segment != null
                ? List.of()
                : entries.stream()
                        .flatMap(entry -> entry.allRows().stream())
                        .map(Row::getSegment)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
        Column rowNames = Column.texts(
                "Segment", Stream.concat(names.stream(), Stream.of("Total")).toList());
        TableBuilder table = new TableBuilder("By segment", rowNames).endingInTotal();
        for (Entry<R> entry : entries) {
            List<R> totals = names.stream()
                    .flatMap(name ->
                            Rows.ofSegment(entry.allRows(), name).stream().filter(Rows::isTotal))
                    .toList();
            if (!totals.isEmpty() && totals.size() == names.size()) {
                table.add(
                        entry.label(),
                        Stream.concat(totals.stream(), Stream.of(entry.total())).toList(),
                        fields);
            }
        }
        return table;
    }

    /** The axis of claim periods. */
    Axis periodAxis() {
        return Axis.of(
                "Claim period",
                sharedRows().stream()
                        .filter(row -> !Rows.isTotal(row))
                        .map(Row::getPeriod)
                        .toList());
    }

    /** One series for each method, over the claim periods. */
    List<Series> series(Series.Style style, Field<? super R> field) {
        return entries.stream()
                .map(entry -> new Series(entry.label(), style, entry.colour(), Charts.points(entry.periods(), field)))
                .toList();
    }

    ReportChart chartByPeriod(String title, Series.Style style, Field<? super R> field) {
        return new ReportChart(
                title, "", periodAxis(), Axis.of(field.heading(), field.kind()), series(style, field), List.of());
    }
}
