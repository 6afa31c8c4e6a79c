package org.runoff.io.internal.triangles;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.Limits;
import org.runoff.io.internal.Words;
import org.runoff.io.internal.rows.Line;
import org.runoff.io.internal.table.Column;
import org.runoff.io.internal.table.Table;
import org.runoff.io.internal.values.WrittenNumber;

/** Gathers the cells of each triangle in a file, and refuses a cell that comes twice. */
final class CellGroups {

    private static final class Group {
        private final Line first;
        private final BitSet varying = new BitSet();
        private final Map<List<String>, Cell> cells = new LinkedHashMap<>();

        Group(Line first) {
            this.first = first;
        }
    }

    private final Table table;
    private final List<Column> keys;
    private final Map<List<String>, Group> groups = new LinkedHashMap<>();

    CellGroups(Table table, List<Column> keys) {
        this.table = table;
        this.keys = keys;
    }

    /**
     * Adds the cells of a line.
     *
     * @param others the columns that are not part of the triangle
     */
    void add(Line line, List<Cell> cells, List<Column> others) {
        List<String> key =
                keys.stream().map(column -> line.cell(column.index())).toList();
        for (Cell cell : cells) {
            Group group = groups.computeIfAbsent(key, unseen -> new Group(line));
            Cell earlier = group.cells.computeIfAbsent(List.of(cell.origin(), cell.development()), unseen -> cell);
            if (!earlier.equals(cell)) {
                throw repeated(group, line, cell, earlier, others);
            }
            if (group.cells.size() > Limits.TRIANGLE_PERIODS * Limits.TRIANGLE_PERIODS) {
                throw cell.problem(table, Grid.TOO_LARGE).refusal();
            }
            others.stream()
                    .filter(column -> differs(group, line, column))
                    .forEach(column -> group.varying.set(column.index()));
        }
    }

    Map<List<String>, List<Cell>> cells() {
        Map<List<String>, List<Cell>> cells = new LinkedHashMap<>();
        groups.forEach((key, group) -> cells.put(key, List.copyOf(group.cells.values())));
        return cells;
    }

    /** What tells triangles apart stayed the same within the first, and changes where the second starts. */
    private InputException repeated(Group group, Line line, Cell cell, Cell earlier, List<Column> others) {
        List<Column> changed =
                others.stream().filter(column -> differs(group, line, column)).toList();
        List<Column> steady = changed.stream()
                .filter(column -> !group.varying.get(column.index()))
                .toList();
        List<Column> telling = (steady.isEmpty() ? changed : steady)
                .stream()
                        .sorted(Comparator.comparing(column ->
                                WrittenNumber.of(line.cell(column.index())).isReadable()))
                        .toList();
        String fault = Grid.twice(cell, earlier);
        if (telling.isEmpty()) {
            return cell.problem(table, fault + " Remove one, or add them up.").refusal();
        }
        Column likeliest = telling.get(0);
        List<String> headers = telling.stream().map(Column::name).toList();
        String message = fault + " The file seems to hold several triangles, which differ in " + Words.quoteAll(headers)
                + ". Pick one, as in --where "
                + Words.argument(likeliest.name() + "=" + group.first.cell(likeliest.index())) + ".";
        return new ManyTrianglesException(cell.problem(table, message), headers);
    }

    private static boolean differs(Group group, Line line, Column column) {
        return !group.first.cell(column.index()).equals(line.cell(column.index()));
    }
}
