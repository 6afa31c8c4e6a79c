package org.runoff.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.file.StudyFile;
import org.runoff.model.internal.study.BichRow;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.MethodBich;
import org.runoff.ui.internal.widgets.PillBar;

class ComparisonTest extends EditorCase {

    @Test
    void showsEachMethodsReserveAndErrorWithTheirDistributions() {
        openClaims("chain-ladder");
        unfold("More methods");
        press("Schnieper");
        press("Run comparison");

        List<MethodBich> methods = study().getResults().getBich().getMethods();
        assertEquals(
                List.of("chain-ladder", "schnieper"),
                methods.stream().map(MethodBich::getLabel).toList());
        for (MethodBich method : methods) {
            BichRow total = Rows.total(method.getRows()).orElseThrow();
            assertEquals(total.getReserve(), figure(method.getLabel(), "Reserve"));
            assertEquals(total.getRmsep(), figure(method.getLabel(), "Root MSEP"));
            assertTrue(paintedTexts().contains(String.format("%,.0f", total.getRmsep())), paintedTexts()::toString);
        }
        assertEquals(2, find(shell(), Chart.class, any -> true).getSeriesSet().getSeries().length);
        assertTrue(says(study().getResults().getBich().getRanking()));
    }

    @Test
    void everySectionOfAResultCanBeShown() {
        openClaims("chain-ladder", "rdc");
        unfold("One-year risk");
        press("Reserve again after a year");
        command("org.runoff.ui.run");

        for (String title : find(shell(), PillBar.class, any -> true).names()) {
            section(title);
            shell().update();
            assertTrue(
                    all(shell(), NatTable.class).size()
                                    + all(shell(), Chart.class).size()
                                    + messages(shell()).size()
                            > 0,
                    title);
        }
        section("Run-off risk");
    }

    @Test
    void estimatesShowWhileTheRunGoesOnAndStopKeepsThem() {
        openClaims("chain-ladder");
        unfold("Precision and seed");
        type("Repetitions", "1000000");
        click(shell(), "Run comparison");
        waitUntil("an estimate is shown", () -> !all(shell(), NatTable.class).isEmpty());
        assertNull(study().getResults().getBich(), "The run is still going on");
        press("Stop");

        BichRun run = study().getResults().getBich();
        assertTrue(run.isPartial());
        assertTrue(run.getRepetitions() > 0 && run.getRepetitions() < 1_000_000);
        assertEquals(
                Rows.total(run.getMethods().getFirst().getRows()).orElseThrow().getRmsep(),
                figure("chain-ladder", "Root MSEP"));
        assertTrue(says("not complete"));
    }

    @Test
    void aFailingMethodIsNamedAndTheOthersGoOn() {
        openClaims("broken", "chain-ladder");
        press("Run comparison");

        assertTrue(says("Broken method") && says("out of order"), messages(shell())::toString);
        assertTrue(figure("chain-ladder", "Root MSEP") > 0);
    }

    @Test
    void aMissingMethodIsNamedAndKeepsItsSettings() {
        openClaims("elsewhere:alpha=2", "chain-ladder");
        assertTrue(all(method("elsewhere"), Label.class).stream()
                .anyMatch(label -> label.getText().contains("not installed")));
        press("Run comparison");
        command(IWorkbenchCommandConstants.FILE_SAVE);

        assertTrue(figure("chain-ladder", "Root MSEP") > 0);
        assertEquals(
                "elsewhere:alpha=2",
                MethodEntries.label(StudyFile.open(file()).study().getMethods().getFirst()));
    }

    @Test
    void aResultIsOutOfDateFromAChangeOfSettingUntilThatIsUndone() {
        openClaims("chain-ladder");
        press("Run comparison");
        assertFalse(says("out of date"));

        type("Claim periods", "3");
        assertTrue(says("out of date"));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(says("out of date"));
        assertEquals("4", field("Claim periods", Text.class).getText());
    }

    @Test
    void aResultIsOutOfDateWhenItsDataHasChanged() throws IOException {
        openClaims("chain-ladder");
        press("Run comparison");
        command(IWorkbenchCommandConstants.FILE_SAVE);
        Files.writeString(folder.resolve("claims.csv"), "\n", StandardOpenOption.APPEND);
        reopen();

        assertTrue(says("claims.csv has changed"), messages(shell())::toString);
    }

    @Test
    void missingDataIsReportedOnThePage() throws IOException {
        openClaims("chain-ladder");
        waitForJobs();
        Files.delete(folder.resolve("claims.csv"));
        press("Run comparison");

        assertTrue(
                messages(shell()).stream().anyMatch(message -> message.contains("claims.csv")),
                messages(shell())::toString);
        assertFalse(editor.isDirty());
    }
}
