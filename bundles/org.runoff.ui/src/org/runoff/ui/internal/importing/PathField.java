package org.runoff.ui.internal.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.runoff.ui.internal.widgets.Fields;

/** A file's path, which can be typed or browsed for. */
final class PathField {
    private final Text text;
    private final Consumer<Path> chosen;
    private String shown = "";

    /** Adds a label, a field and a button to a parent with a grid layout. */
    PathField(Composite parent, String label, Supplier<Optional<Path>> browser, Consumer<Path> chosen) {
        this.chosen = chosen;
        Fields.label(parent, label + ":");
        text = new Text(parent, SWT.BORDER);
        text.setToolTipText(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.DefaultSelection, event -> commit());
        Fields.button(parent, SWT.PUSH, "Browse...", () -> browser.get().ifPresent(chosen));
    }

    /** Shows a path or, where there is none, what stands in its place. */
    void show(Optional<Path> file, String otherwise) {
        String path = file.map(Path::toString).orElse("");
        text.setMessage(otherwise);
        if (!path.equals(shown)) {
            shown = path;
            text.setText(path);
            text.setSelection(path.length());
        }
    }

    /** Takes in what has been typed. Windows copies a path with quotes around it. */
    void commit() {
        String typed = text.getText().strip().replaceAll("^\"|\"$", "");
        try {
            if (!typed.isEmpty() && !typed.equals(shown)) {
                chosen.accept(Path.of(typed));
            }
        } catch (InvalidPathException e) {
            MessageDialog.openError(
                    text.getShell(), "Not a File Name", "'" + typed + "' cannot be the name of a file.");
        }
        text.setText(shown);
    }
}
