package org.runoff.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.Words;
import org.runoff.io.internal.rows.Row;
import org.runoff.io.internal.values.Texts;

/** Passes the lines that have the values that the user asks for. */
public final class RowFilter {

    private static final int VALUES_KEPT = 1000;

    private record Condition(Column column, String value, Set<String> otherValues) {}

    private final Table table;
    private final List<Condition> conditions = new ArrayList<>();

    public RowFilter(Table table) {
        this.table = table;
        table.options()
                .filters()
                .forEach((header, value) -> conditions.add(
                        new Condition(table.column(header), Texts.label(value.strip()), new LinkedHashSet<>())));
    }

    /** Drops the condition on a column. */
    public RowFilter without(Column column) {
        conditions.removeIf(condition -> condition.column.equals(column));
        return this;
    }

    public boolean passes(Row row) {
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            String value = Texts.label(row.text(condition.column.index()));
            if (!value.equalsIgnoreCase(condition.value)) {
                if (condition.otherValues.size() < VALUES_KEPT) {
                    condition.otherValues.add(value);
                }
                return false;
            }
        }
        return true;
    }

    /** Why no line passed, told by the last condition that any line reached. */
    Optional<InputException> explainNoLines() {
        return conditions.reversed().stream()
                .filter(condition -> !condition.otherValues.isEmpty())
                .findFirst()
                .map(condition -> new InputException(table.name() + ": No line is left by --where "
                        + Words.argument(condition.column.name() + "=" + condition.value) + ". Give one of "
                        + Words.quoteAll(condition.otherValues) + "."));
    }
}
