package org.runoff.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The menu that a right click on a control opens. */
public record ContextMenu(Menu menu) {

    /** The control's menu, which is made if it has none. */
    public static ContextMenu of(Control control) {
        if (control.getMenu() == null) {
            control.setMenu(new Menu(control));
        }
        return new ContextMenu(control.getMenu());
    }

    public ContextMenu add(String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return this;
    }
}
