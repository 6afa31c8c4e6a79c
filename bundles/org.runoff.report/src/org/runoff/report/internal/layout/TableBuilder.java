package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.runoff.report.internal.content.Column;
import org.runoff.report.internal.content.ReportTable;

/** Puts a table together from fields, and leaves out the columns that have nothing to show. */
final class TableBuilder {
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private String caption = "";
    private boolean endsInTotal;

    TableBuilder(String title, Column rowNames) {
        this.title = title;
        columns.add(rowNames);
    }

    /** A table with a row for each item, which the first field names. */
    static <T> TableBuilder listing(String title, List<T> items, List<Field<? super T>> fields) {
        return new TableBuilder(title, fields.getFirst().column(items))
                .add("", items, fields.subList(1, fields.size()));
    }

    TableBuilder caption(String text) {
        caption = text;
        return this;
    }

    TableBuilder endingInTotal() {
        endsInTotal = true;
        return this;
    }

    <T> TableBuilder add(String group, List<T> items, List<Field<? super T>> fields) {
        fields.forEach(field -> add(field.column(items).inGroup(group)));
        return this;
    }

    TableBuilder add(Column column) {
        if (!column.isEmpty()) {
            columns.add(column);
        }
        return this;
    }

    /** The table, unless it would hold the names of its rows alone. */
    Optional<ReportTable> build() {
        return columns.size() == 1
                ? Optional.empty()
                : Optional.of(new ReportTable(title, caption, columns, endsInTotal));
    }
}
