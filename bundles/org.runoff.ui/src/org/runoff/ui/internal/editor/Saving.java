package org.runoff.ui.internal.editor;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.file.ForeignChangeException;
import org.runoff.model.internal.file.StudyFile;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.widgets.Busy;
import org.runoff.ui.internal.widgets.FileChoice;

/** Saves a study off the UI thread, and asks before anything of someone else's is overwritten. */
record Saving(StudySession session, Shell shell) {

    /** Returns whether the study was saved. */
    boolean save() {
        try {
            write(StudyFile::save);
            return true;
        } catch (ForeignChangeException e) {
            return settleForeignChange();
        } catch (InputException e) {
            return refused(e);
        }
    }

    private boolean settleForeignChange() {
        String question = session.path().getFileName() + " has been changed by someone else since you opened it."
                + " Save yours under another name to keep both, or overwrite their changes.";
        int answer = MessageDialog.open(
                MessageDialog.WARNING,
                shell,
                "The Study Has Changed",
                question,
                SWT.NONE,
                "Save &As...",
                "&Overwrite",
                "Cancel");
        return answer == 0 ? saveAs() : answer == 1 && attempt(StudyFile::overwrite);
    }

    boolean saveAs() {
        return FileChoice.toSave(shell, "Save the Study As", session.path(), "Study", StudyFile.EXTENSION)
                .map(target -> attempt(file -> file.saveAs(target)))
                .orElse(false);
    }

    private boolean attempt(Consumer<StudyFile> writer) {
        try {
            write(writer);
            return true;
        } catch (InputException e) {
            return refused(e);
        }
    }

    private boolean refused(InputException reason) {
        MessageDialog.openError(shell, "The Study Was Not Saved", reason.getMessage());
        return false;
    }

    private void write(Consumer<StudyFile> writer) {
        session.save(file -> Busy.run("Saving the study", () -> writer.accept(file)));
    }
}
