package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.Row;
import org.runoff.report.internal.content.Cell;

/** Unrounded figures for a script: the lines of a CSV file. Later releases may only add columns at the end. */
public record Records(List<String> header, List<List<Cell>> lines) {

    public static <T> Records of(List<T> items, List<Field<? super T>> fields) {
        return new Records(
                fields.stream().map(Field::name).toList(),
                items.stream()
                        .map(item -> fields.stream()
                                .map(field -> field.cell().apply(item))
                                .toList())
                        .toList());
    }

    /** Each method's rows, after a column that names the method. */
    static <M extends MethodResult, R extends Row> Records ofMethods(
            List<M> methods, Function<M, List<R>> rowsOf, boolean withSegments, List<Field<? super R>> fields) {
        List<R> rows = methods.stream()
                .flatMap(method -> rowsOf.apply(method).stream())
                .filter(row -> withSegments || row.getSegment() == null)
                .toList();
        List<Field<? super R>> all = new ArrayList<>(fields);
        all.addFirst(Field.<Row>text("Method", row -> ((MethodResult) row.eContainer()).getLabel())
                .named("method"));
        return of(rows, all);
    }
}
