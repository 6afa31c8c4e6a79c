package org.runoff.ui.internal.claims;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.runoff.ui.internal.WorkbenchCase;
import org.runoff.ui.internal.editor.StudyEditor;
import org.runoff.ui.internal.session.StudyPage;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.widgets.DataGrid;
import org.runoff.ui.internal.widgets.GridContent;

/** A test that reads grids and works the fields around them, as a user does. */
public abstract class GridCase extends WorkbenchCase {
    protected static List<DataGrid> grids(Control root) {
        return all(root, NatTable.class).stream()
                .map(NatTable::getData)
                .filter(DataGrid.class::isInstance)
                .map(DataGrid.class::cast)
                .toList();
    }

    /** The first grid in the window, once all work has been shown. */
    protected static DataGrid grid() {
        waitForJobs();
        return grids(shell()).getFirst();
    }

    /** The figures of a row, without its empty cells. */
    protected static List<Double> figures(int row) {
        GridContent content = grid().content();
        return IntStream.range(0, content.columns())
                .mapToObj(column -> (Double) content.value(column, row))
                .filter(Double::isFinite)
                .toList();
    }

    protected static void clickCell(int column, int row, int clicks) {
        DataGrid grid = grid();
        Rectangle cell = grid.reveal(new DataGrid.Position(column, row));
        clickAt(grid.table(), cell.x + cell.width / 2, cell.y + cell.height / 2, clicks);
    }

    protected static void clickAt(Control control, int x, int y, int clicks) {
        for (int count = 1; count <= clicks; count++) {
            int[] types = count == 2
                    ? new int[] {SWT.MouseDown, SWT.MouseDoubleClick, SWT.MouseUp}
                    : new int[] {SWT.MouseDown, SWT.MouseUp};
            for (int type : types) {
                Event event = new Event();
                event.x = x;
                event.y = y;
                event.button = 1;
                event.count = count;
                control.notifyListeners(type, event);
            }
        }
        waitForJobs();
    }

    /** Picks an item of the list that has a tool tip. */
    protected static void pick(Control root, String toolTip, String item) {
        Combo list = find(root, Combo.class, each -> toolTip.equals(each.getToolTipText()));
        assertTrue(list.indexOf(item) >= 0, () -> item + " is not among " + List.of(list.getItems()));
        list.select(list.indexOf(item));
        list.notifyListeners(SWT.Selection, new Event());
        waitForJobs();
    }

    protected static Text field(Control root, String toolTip) {
        return find(root, Text.class, each -> toolTip.equals(each.getToolTipText()));
    }

    /** Types a text and presses Enter. */
    protected static void enter(Text field, String text) {
        field.setText(text);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        waitForJobs();
    }

    /** The dialog that is open. */
    protected static Shell dialog() {
        waitForJobs();
        return Stream.of(shell().getShells())
                .filter(each -> each.isVisible() && each.getData() instanceof Dialog)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No dialog is open"));
    }

    /** Does something that opens a dialog and waits for it, and meanwhile works in that dialog. */
    protected static void inDialog(Runnable opening, Consumer<Shell> work) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Display.getCurrent().asyncExec(() -> {
            Shell dialog = dialog();
            try {
                work.accept(dialog);
                assertTrue(dialog.isDisposed(), "The dialog is still open");
            } catch (RuntimeException | AssertionError e) {
                failure.set(e);
                dialog.close();
            }
        });
        opening.run();
        if (failure.get() != null) {
            throw new AssertionError(failure.get());
        }
        waitForJobs();
    }

    @AfterEach
    protected void closeDialogs() {
        Stream.of(shell().getShells())
                .filter(each -> each.getData() instanceof Dialog)
                .forEach(Shell::close);
    }

    /** The study in the active editor. */
    protected static StudySession session() {
        waitForJobs();
        return page().getActiveEditor().getAdapter(StudySession.class);
    }

    protected static <P extends StudyPage> P show(Class<P> page) {
        waitForJobs();
        P shown = ((StudyEditor) page().getActiveEditor())
                .studySite()
                .orElseThrow()
                .show(page);
        waitForJobs();
        return shown;
    }
}
