package org.runoff.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Buttons and lists for a parent with a grid layout. */
public final class Fields {
    private Fields() {}

    public static Button button(Composite parent, int style, String text, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> {
            if (style != SWT.RADIO || button.getSelection()) {
                action.run();
            }
        });
        GridDataFactory.swtDefaults().applyTo(button);
        return button;
    }

    /** A radio button, whose action runs when it is chosen. */
    public static Button radio(Composite parent, String text, Runnable action) {
        return button(parent, SWT.RADIO, text, action);
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text.replace("&", "&&"));
        GridDataFactory.swtDefaults().applyTo(label);
        return label;
    }

    /** A list that drops down. The wheel scrolls the page under it, and never changes the choice by accident. */
    public static Combo choice(Composite parent, String purpose, Runnable action) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(purpose);
        combo.addListener(SWT.Selection, event -> action.run());
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        GridDataFactory.swtDefaults().applyTo(combo);
        return combo;
    }

    /** Fills a list with a first item, which stands for no choice, and the others. A choice that is still there stays. */
    public static void offer(Combo combo, String first, List<String> others) {
        String[] items = Stream.concat(Stream.of(first), others.stream()).toArray(String[]::new);
        if (!Arrays.equals(items, combo.getItems())) {
            int kept = others.indexOf(combo.getText());
            combo.setItems(items);
            combo.select(kept + 1);
            combo.requestLayout();
        }
    }

    /** What is chosen in a list that was filled by {@link #offer}, unless it is the first item. */
    public static <T> Optional<T> chosen(Combo combo, List<T> others) {
        int index = combo.getSelectionIndex() - 1;
        return index < 0 || index >= others.size() ? Optional.empty() : Optional.of(others.get(index));
    }
}
