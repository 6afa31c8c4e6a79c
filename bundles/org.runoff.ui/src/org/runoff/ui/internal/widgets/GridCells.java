package org.runoff.ui.internal.widgets;

import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/** One region of a grid, as NatTable asks for it. */
@NonNullByDefault({})
record GridCells(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, Object> cells)
        implements IDataProvider {
    @Override
    public Object getDataValue(int column, int row) {
        return cells.apply(column, row);
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
        throw new UnsupportedOperationException("A grid changes only through its content");
    }

    @Override
    public int getColumnCount() {
        return columns.getAsInt();
    }

    @Override
    public int getRowCount() {
        return rows.getAsInt();
    }
}
