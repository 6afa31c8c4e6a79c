package org.runoff.report.internal.layout;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.Row;
import org.runoff.report.internal.content.Column;
import org.runoff.report.internal.content.Kind;

/** Lays out series of percentiles. */
final class Percentiles {

    private Percentiles() {}

    /** A series' value at one level, named like p99.5. */
    static <R> Field<R> at(double level, Kind kind, Function<R, @Nullable Numbers> series) {
        return Field.<R>of(
                        heading(level),
                        kind,
                        row -> Rows.percentile(series.apply(row), level).orElse(Double.NaN))
                .named("p" + Numbers.text(level));
    }

    /** One field for each level. */
    static <R> List<Field<? super R>> all(Kind kind, Function<R, @Nullable Numbers> series) {
        return Rows.LEVELS.stream()
                .<Field<? super R>>map(level -> at(level, kind, series))
                .toList();
    }

    /** An empty table with a row for each level. */
    static TableBuilder table(String title) {
        return new TableBuilder(
                title,
                Column.texts(
                        "Level", Rows.LEVELS.stream().map(Percentiles::heading).toList()));
    }

    /** A series as a column of {@link #table}. */
    static Column column(String heading, Kind kind, @Nullable Numbers series) {
        return Field.<Double>of(
                        heading, kind, level -> Rows.percentile(series, level).orElse(Double.NaN))
                .column(Rows.LEVELS);
    }

    /** Adds a table for each method, with the claim periods down and the levels across. */
    static <R extends Row> void addByPeriod(
            SectionBuilder section, String what, Lineup<R> lineup, Kind kind, Function<R, @Nullable Numbers> series) {
        for (Lineup.Entry<R> entry : lineup.entries()) {
            section.add(Lineup.periodTable(entry.label() + ": " + what, entry.rows(), all(kind, series)));
        }
    }

    private static String heading(double level) {
        return Numbers.text(level) + "%";
    }
}
