package org.runoff.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.file.StudyFile;
import org.runoff.ui.internal.StudyEditors;
import org.runoff.ui.internal.settings.SettingsPage;
import org.runoff.ui.internal.widgets.Figures;

class EditingTest extends EditorCase {

    private List<String> labels() {
        return MethodEntries.enabled(study()).stream().map(MethodEntries::label).toList();
    }

    @Test
    void undoAndRedoCarryTheDirtyMarker() {
        openTriangle("chain-ladder");
        press("Chain ladder");
        assertEquals(List.of(), labels());
        assertTrue(editor.isDirty());

        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(List.of("chain-ladder"), labels());
        assertTrue(find(method("Chain ladder"), Button.class, any -> true).getSelection());
        assertFalse(editor.isDirty());

        command(IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals(List.of(), labels());
        assertTrue(editor.isDirty());
    }

    @Test
    void aMethodCanBeAddedAgainWithOtherParameters() {
        openTriangle("chain-ladder");
        follow(method("Chain ladder"), "Options");
        follow(method("Chain ladder"), "Add again");
        follow(method("Chain ladder"), "Close");
        assertTrue(says("The same as another entry"));

        type("Tail factor", Figures.exact(1.2));
        press("Compute reserves");

        assertEquals(List.of("chain-ladder", "chain-ladder:tail-factor=1.2"), labels());
        assertEquals(225, figure("chain-ladder", "Reserve"), 1e-9);
        assertEquals(225 + 0.2 * (165 + 330 + 495), figure("chain-ladder:tail-factor=1.2", "Reserve"), 1e-9);
    }

    @Test
    void aValueOutsideItsDeclaredRangeIsRefusedBesideItsField() {
        openTriangle("chain-ladder");
        follow(method("Chain ladder"), "Options");
        type("Last diagonals", "0");

        assertTrue(says("It must be a whole number of at least 1."));
        assertEquals("", field("Last diagonals", Text.class).getText());
        assertFalse(editor.isDirty());
    }

    @Test
    void savingTakesInWhatIsStillBeingTyped() {
        openTriangle("chain-ladder");
        follow(method("Chain ladder"), "Options");
        field("Last diagonals", Text.class).setText("2");
        assertTrue(editor.isDirty());
        command(IWorkbenchCommandConstants.FILE_SAVE);

        assertFalse(editor.isDirty());
        assertEquals(
                "chain-ladder:diagonals=2",
                MethodEntries.label(StudyFile.open(file()).study().getMethods().getFirst()));
    }

    @Test
    void aReopenedStudyShowsItsResultWithoutRunning() {
        openTriangle("chain-ladder");
        press("Compute reserves");
        command(IWorkbenchCommandConstants.FILE_SAVE);
        reopen();

        assertEquals(225, figure("chain-ladder", "Reserve"), 1e-9);
        assertFalse(says("out of date"));
        assertFalse(editor.isDirty());
    }

    @Test
    void someoneElsesChangeIsOverwrittenOnlyOnRequest() {
        openTriangle("chain-ladder");
        StudyFile theirs = StudyFile.open(file());
        theirs.study().setTitle("Theirs");
        theirs.save();
        session().edit("Change Title", study -> study.setTitle("Mine"));

        answer("The Study Has Changed", "Cancel");
        command(IWorkbenchCommandConstants.FILE_SAVE);
        assertEquals("Theirs", StudyFile.open(file()).study().getTitle());
        assertTrue(editor.isDirty());

        answer("The Study Has Changed", "Overwrite");
        page().saveEditor(editor, false);
        assertEquals("Mine", StudyFile.open(file()).study().getTitle());
        assertFalse(editor.isDirty());
    }

    @Test
    void aFileThatIsNoStudyIsRefusedInTheEditor() throws IOException {
        StudyEditors.open(Files.writeString(file(), "not a study"));
        waitForJobs();

        assertTrue(
                messages(shell()).stream().anyMatch(message -> message.contains("study.runoff")),
                messages(shell())::toString);
    }

    @Test
    void anEditThatFailsHalfwayChangesNothing() {
        openTriangle("chain-ladder");
        assertThrows(
                InputException.class,
                () -> session().edit("Change", study -> {
                    study.getMethods().clear();
                    throw new InputException("No.");
                }));

        assertEquals(List.of("chain-ladder"), labels());
        assertFalse(editor.isDirty());
    }

    @Test
    void aDiscountRateIsTypedAsAPercentage() {
        openTriangle("chain-ladder");
        show(SettingsPage.class);
        unfold("Inflation and discounting");
        type("Discount rate, % a year", "7");

        assertEquals(0.07, study().getEconomics().getDiscountRate());
        assertEquals("7", field("Discount rate, % a year", Text.class).getText());
    }
}
