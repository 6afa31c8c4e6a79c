package org.runoff.io.internal.triangles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.runoff.io.internal.Role;
import org.runoff.io.internal.Words;
import org.runoff.io.internal.columns.LabelColumn;
import org.runoff.io.internal.columns.Numbers;
import org.runoff.io.internal.columns.PeriodAxis;
import org.runoff.io.internal.rows.Row;
import org.runoff.io.internal.table.BadLine;
import org.runoff.io.internal.table.Column;
import org.runoff.io.internal.table.DevelopmentColumns;
import org.runoff.io.internal.table.Header;
import org.runoff.io.internal.table.Table;
import org.runoff.io.internal.table.Totals;
import org.runoff.io.internal.values.PeriodLabel;
import org.runoff.io.internal.values.Texts;
import org.runoff.io.internal.values.WrittenNumber;

/** Reads a triangle that has a row for each origin, or one that lies on its side. */
final class WideLines implements CellLines {

    private final Table table;
    private final CellGroups groups;
    private final Optional<Column> rowLabel;
    private final Optional<LabelColumn> periods;
    private final List<Column> values;
    private final List<Column> others;
    private final boolean transposed;
    private final Numbers numbers;
    private int rowsRead;

    WideLines(Table table, CellGroups groups) {
        this.table = table;
        this.groups = groups;
        Header header = table.header();
        List<Column> labelled = header.isPresent()
                ? DevelopmentColumns.in(header.names()).stream()
                        .map(header::column)
                        .toList()
                : List.of();
        rowLabel = table.options().columns().containsKey(Role.ORIGIN)
                ? table.roles().find(Role.ORIGIN)
                : findRowLabels(labelled);
        values = header.isPresent() ? labelled : unlabelledValues();
        periods = rowLabel.filter(this::holdsPeriods).map(LabelColumn::new);
        others = header.columns().stream()
                .filter(column -> !values.contains(column) && !rowLabel.equals(Optional.of(column)))
                .toList();
        transposed = !labelled.isEmpty()
                && isDated(labelled.get(0).name())
                && periods.isPresent()
                && texts(periods.get().column()).stream().noneMatch(WideLines::isDated);
        numbers = Numbers.ofAmounts(table, values);
        refuseUnlabelledPeriods(labelled);
        report();
    }

    @Override
    public double read(Row row) {
        String label = label(row);
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Column column = values.get(i);
            double value = numbers.read(row, column);
            String heading = table.header().isPresent() ? column.name() : Integer.toString(i + 1);
            if (!Double.isNaN(value)) {
                cells.add(new Cell(
                        transposed ? heading : label, transposed ? label : heading, value, row.line(), column));
            }
        }
        if (cells.isEmpty() && rowLabel.isPresent()) {
            table.warn("The row " + Words.quote(label) + " on line " + row.line() + " has no values.");
        }
        groups.add(row.copy(), cells, others);
        rowsRead++;
        return cells.stream().mapToDouble(Cell::value).sum();
    }

    @Override
    public double amountOf(Row row) {
        return values.stream()
                .mapToDouble(column -> numbers.orZero(row, column))
                .sum();
    }

    @Override
    public List<Column> keys() {
        return rowLabel.stream().toList();
    }

    @Override
    public boolean takesShortLines() {
        return true;
    }

    @Override
    public String valueHeader() {
        return table.title();
    }

    private String label(Row row) {
        if (periods.isPresent()) {
            return periods.get().read(row);
        }
        if (rowLabel.isEmpty()) {
            return Integer.toString(rowsRead + 1);
        }
        String text = Texts.label(row.text(rowLabel.get().index()));
        if (text.isEmpty() || Totals.isLabel(text)) {
            throw new BadLine(BadLine.Reason.MISSING_VALUE, rowLabel.get(), "The origin is missing. Fill it in.");
        }
        return text;
    }

    /** Without a header, the first column holds the origins if it is text or counts evenly. */
    private Optional<Column> findRowLabels(List<Column> labelled) {
        List<Column> filled = table.header().columns().stream()
                .filter(column -> !texts(column).isEmpty())
                .toList();
        if (labelled.isEmpty()) {
            return filled.stream()
                    .findFirst()
                    .filter(column -> !DevelopmentColumns.in(texts(column)).isEmpty()
                            || texts(column).stream()
                                    .noneMatch(text -> WrittenNumber.of(text).isReadable()));
        }
        List<Column> named = table.roles().candidates(Role.ORIGIN);
        if (named.size() == 1) {
            return Optional.of(named.get(0));
        }
        List<Column> before = filled.stream()
                .filter(column -> column.index() < labelled.get(0).index())
                .toList();
        List<Column> ofPeriods = before.stream().filter(this::holdsPeriods).toList();
        if (ofPeriods.size() > 1) {
            // A column of premiums or of row numbers may stand beside the years.
            List<Column> ofDates = ofPeriods.stream()
                    .filter(column -> isDated(texts(column).get(0))
                            && !DevelopmentColumns.in(texts(column)).isEmpty())
                    .toList();
            return Optional.of((ofDates.isEmpty() ? ofPeriods : ofDates).get(0));
        }
        return Stream.concat(ofPeriods.stream(), before.stream()).findFirst();
    }

    private List<Column> unlabelledValues() {
        return table.header().columns().stream()
                .filter(column -> column.index() > rowLabel.map(Column::index).orElse(-1))
                .dropWhile(column -> texts(column).isEmpty())
                .toList();
    }

    /** A development period whose label cannot be read would be passed over, and the newest origin with it. */
    private void refuseUnlabelledPeriods(List<Column> labelled) {
        for (Column column : others) {
            boolean holdsAmounts = texts(column).stream()
                    .anyMatch(text -> WrittenNumber.of(text).isReadable());
            if (holdsAmounts && DevelopmentColumns.isMissingAt(column.index(), labelled)) {
                throw table.headerProblem("The column " + Words.quote(column.name())
                        + " holds amounts, and stands where a development period is missing."
                        + " Label it like the other periods, or remove it.");
            }
        }
    }

    private boolean holdsPeriods(Column column) {
        List<String> texts = texts(column);
        return 2
                        * texts.stream()
                                .filter(text -> PeriodAxis.parse(text).isPresent())
                                .count()
                >= texts.size();
    }

    private List<String> texts(Column column) {
        return table.firstData().stream()
                .map(line -> line.cell(column.index()))
                .filter(text -> !text.isEmpty() && !Totals.isLabel(text))
                .toList();
    }

    private static boolean isDated(String text) {
        return PeriodAxis.parse(text)
                .filter(PeriodLabel.Dated.class::isInstance)
                .isPresent();
    }

    private void report() {
        if (transposed) {
            table.infer("The origins run across, and development runs down.");
        } else if (rowLabel.isEmpty()) {
            table.infer("The rows have no labels, so they are numbered from 1.");
        } else if (table.roles().candidates(Role.DEVELOPMENT).contains(rowLabel.get())) {
            table.warn("The rows are read as origins, although their column is named "
                    + Words.quote(rowLabel.get().name()) + ". If they are development periods, transpose the table.");
        }
        List<String> unread = others.stream()
                .filter(column -> !texts(column).isEmpty())
                .map(Column::name)
                .toList();
        if (!unread.isEmpty()) {
            table.infer("These columns are not development periods, and are not read: " + Words.quoteAll(unread) + ".");
        }
    }
}
