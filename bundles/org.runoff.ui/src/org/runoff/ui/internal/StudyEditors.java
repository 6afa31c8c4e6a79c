package org.runoff.ui.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.runoff.model.internal.file.StudyFile;

/** Opens studies in the active window. Call it on the UI thread. */
public final class StudyEditors {
    public static final String EDITOR_ID = "org.runoff.ui.study";

    private StudyEditors() {}

    /** Shows a study. The editor reads the file in the background, and says so itself when that fails. */
    public static IEditorPart open(Path file) {
        try {
            return window().getActivePage().openEditor(new StudyInput(file), EDITOR_ID);
        } catch (PartInitException e) {
            throw new IllegalStateException("The study editor is not installed properly", e);
        }
    }

    /** Asks for a file, and opens it as a study or, where it holds data, starts a study from it. */
    public static void chooseAndOpen(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Open a Study or a Data File");
        dialog.setFilterNames(new String[] {"Studies and data files", "Studies", "All files"});
        dialog.setFilterExtensions(new String[] {"*.runoff;*.csv;*.txt;*.tsv;*.gz;*.xlsx;*.parquet", "*.runoff", "*"});
        RecentStudies.list().stream()
                .findFirst()
                .ifPresent(recent -> dialog.setFilterPath(String.valueOf(recent.getParent())));
        dialog.openDialog().map(Path::of).ifPresent(StudyEditors::openOrImport);
    }

    private static void openOrImport(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(StudyFile.EXTENSION)) {
            open(file);
        } else {
            Commands.execute("org.runoff.ui.import", Map.of("file", file.toString()));
        }
    }

    private static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return active == null ? workbench.getWorkbenchWindows()[0] : active;
    }
}
