package org.runoff.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.MethodBootstrap;
import org.runoff.model.internal.study.SchemeChoice;
import org.runoff.ui.internal.tasks.BacktestPage;
import org.runoff.ui.internal.tasks.BookingPage;
import org.runoff.ui.internal.tasks.BootstrapPage;
import org.runoff.ui.internal.tasks.CalibrationPage;
import org.runoff.ui.internal.tasks.ReservesPage;
import org.runoff.ui.internal.widgets.Banner;

class ChoosingTest extends EditorCase {

    private static void book(String reason) {
        field("Reason", Text.class).setText(reason);
        press("Book");
    }

    @Test
    void booksABlendAndATypedFigureWithTheirReasons() {
        openTriangle("chain-ladder", "chain-ladder:tail-factor=1.2");
        show(BookingPage.class);
        pick("Book from", "A blend");
        field("chain-ladder, %", Text.class).setText("75");
        book("Some tail is likely");
        assertTrue(says("The shares sum to 75%"));

        field("chain-ladder:tail-factor=1.2, %", Text.class).setText("25");
        book("Some tail is likely");
        assertEquals(30 + 0.25 * 0.2 * 330, figure("2022", "Reserve"), 1e-9);

        pick("Claim period", "2023");
        pick("Book from", "A typed figure");
        field("Reserve", Text.class).setText("400");
        book("");
        assertTrue(says("Give a reason"));
        book("A storm in December");
        assertEquals(0.25 * 0.2 * 165 + 46.5 + 400, figure("total", "Reserve"), 1e-9);
        assertTrue(copiedTable().stream().anyMatch(line -> line.contains("A storm in December")));

        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(195 + 0.25 * 0.2 * 495, figure("2023", "Reserve"), 1e-9);
        assertFalse(says("out of date"));
    }

    @Test
    void aBookingFollowsItsMethodWhenAParameterChanges() {
        openTriangle("chain-ladder");
        show(BookingPage.class);
        book("The usual method");
        show(ReservesPage.class);
        follow(method("Chain ladder"), "Options");
        type("Last diagonals", "1");
        show(BookingPage.class);

        assertEquals(
                "chain-ladder:diagonals=1",
                study().getBookings().getFirst().getWeights().getFirst().getMethod());
        assertTrue(says("out of date"));
    }

    @Test
    void aCalibrationsProposalCanBeApplied() {
        openClaims("chain-ladder", "rdc");
        show(CalibrationPage.class);
        pick("Method", "rdc");
        type("Reporting delays told apart (w0)", "1; 2");
        press("Run calibration");
        String proposed = study().getResults().getCalibration().getProposed();
        assertTrue(figure(proposed, "Root MSEP") > 0);

        follow(shell(), "Apply it");
        assertEquals(proposed, MethodEntries.label(study().getMethods().get(1)));
        assertFalse(says("The proposal is"));
    }

    @Test
    void backTestsATriangle() {
        openTriangle("chain-ladder");
        show(BacktestPage.class);
        type("By periods", "1");
        press("Run back-test");

        // A year earlier only the first factor was known, and 2022 went on to develop by exactly that.
        assertEquals(
                100,
                Rows.total(study().getResults()
                                .getBacktest()
                                .getMethods()
                                .getFirst()
                                .getRows())
                        .orElseThrow()
                        .getPredicted(),
                1e-9);
        assertTrue(copiedTable().getLast().contains("100"), copiedTable()::toString);
    }

    @Test
    void bootstrapsWithTheSchemeThatIsPicked() {
        openClaims("chain-ladder");
        show(BootstrapPage.class);
        pick("Scheme", "Parametric");
        type("Repetitions", "200");
        press("Run bootstrap");

        MethodBootstrap result =
                study().getResults().getBootstrap().getMethods().getFirst();
        assertEquals(SchemeChoice.PARAMETRIC, result.getScheme());
        assertEquals(200, result.getRepetitions());
        assertEquals(Rows.total(result.getRows()).orElseThrow().getRmsep(), figure("chain-ladder", "Root MSEP"));
    }

    @Test
    void exportsAReportThatSaysWhenItIsOutOfDateAndNeverOverwritesTheData() throws IOException {
        openClaims("rdc");
        press("Run comparison");
        type("Claim periods", "3");
        Banner banner = new Banner(new Shell(shell()));
        Exports exports = new Exports(session(), banner);
        String claims = Files.readString(folder.resolve("claims.csv"));

        exports.writeReport(folder.resolve("report.html"));
        exports.writeClaimReserves("rdc", folder.resolve("reserves.csv"));
        exports.writeClaimReserves("rdc", folder.resolve("claims.csv"));
        waitForJobs();
        banner.getShell().dispose();

        assertTrue(Files.readString(folder.resolve("report.html")).contains("out of date"));
        assertTrue(Files.readAllLines(folder.resolve("reserves.csv")).size() > 100);
        assertEquals(claims, Files.readString(folder.resolve("claims.csv")));
    }
}
