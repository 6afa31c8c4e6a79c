package org.runoff.ui.internal.widgets;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** Flat tabs whose set can change while the user's choice stays. */
public final class Tabs {

    private Tabs() {}

    public static CTabFolder create(Composite parent) {
        CTabFolder folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        folder.setBackground(Colours.PANEL);
        folder.setForeground(Colours.MUTED);
        folder.setSelectionBackground(Colours.PAPER);
        folder.setSelectionForeground(Colours.INK);
        folder.setTabHeight(Grids.rowHeight() + 4);
        return folder;
    }

    /** Leaves one tab for each item, with the item as its data, and sees that one of them is selected. */
    public static <T> void update(CTabFolder folder, List<T> items, Function<T, String> title) {
        for (CTabItem tab : folder.getItems()) {
            if (!items.stream().anyMatch(item -> Objects.equals(item, tab.getData()))) {
                tab.setControl(null);
                tab.dispose();
            }
        }
        for (int index = 0; index < items.size(); index++) {
            T item = items.get(index);
            if (index == folder.getItemCount()
                    || !Objects.equals(item, folder.getItem(index).getData())) {
                new CTabItem(folder, SWT.NONE, index).setData(item);
            }
            folder.getItem(index).setText(" " + title.apply(item).replace("&", "&&") + " ");
        }
        while (folder.getItemCount() > items.size()) {
            folder.getItem(items.size()).dispose();
        }
        if (folder.getSelection() == null && !items.isEmpty()) {
            folder.setSelection(0);
        }
    }
}
