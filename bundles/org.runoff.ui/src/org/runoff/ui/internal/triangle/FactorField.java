package org.runoff.ui.internal.triangle;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.runoff.ui.internal.widgets.Colours;
import org.runoff.ui.internal.widgets.DataGrid;

/** The field in which a factor is typed, laid over its cell. */
final class FactorField {
    private final DataGrid grid;
    private final Text field;
    private final String before;
    private final Consumer<String> typed;
    private boolean closed;

    private FactorField(DataGrid grid, DataGrid.Position cell, Consumer<String> typed) {
        this.grid = grid;
        this.typed = typed;
        before = grid.content().text(cell.column(), cell.row());
        field = new Text(grid.table(), SWT.RIGHT);
        field.setBounds(grid.reveal(cell));
        field.setBackground(Colours.PAPER);
        field.addListener(SWT.DefaultSelection, event -> close(true));
        field.addListener(SWT.FocusOut, event -> close(true));
        field.addTraverseListener(event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close(false);
            }
        });
    }

    /**
     * Starts typing in a cell. A text that is left as it was is not passed on, since it is the rounded figure.
     *
     * @param firstKeys what has been typed already, if anything
     */
    static void open(DataGrid grid, DataGrid.Position cell, String firstKeys, Consumer<String> typed) {
        FactorField opened = new FactorField(grid, cell, typed);
        opened.field.setText(firstKeys.isEmpty() ? opened.before : firstKeys);
        opened.field.setFocus();
        opened.field.setSelection(firstKeys.length(), opened.field.getCharCount());
    }

    private void close(boolean keep) {
        if (!closed) {
            closed = true;
            String text = field.getText();
            if (field.isFocusControl()) {
                grid.table().forceFocus();
            }
            field.setVisible(false);
            // GTK does not survive the disposal of a widget within its own focus event.
            field.getDisplay().asyncExec(field::dispose);
            if (keep && !text.equals(before)) {
                typed.accept(text);
            }
        }
    }
}
