package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertColumn;
import static org.runoff.analysis.internal.Desk.assertNote;
import static org.runoff.analysis.internal.Desk.total;
import static org.runoff.model.internal.Studies.FACTORY;
import static org.runoff.model.internal.Studies.weight;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.model.internal.study.BichRow;
import org.runoff.model.internal.study.Booking;
import org.runoff.model.internal.study.CalibrationRun;
import org.runoff.model.internal.study.MethodBich;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.SelectionRow;
import org.runoff.model.internal.study.SelectionRun;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.Standing;
import org.runoff.model.internal.study.Sweep;
import org.runoff.model.internal.study.Trial;

class ChoosingTest {

    private static final String RDC = "rdc:q0=5,w0=1";

    @TempDir
    Path folder;

    @Test
    void calibrationOnExampleThreeFindsThatTheReportingDelayDoesNotMatter() {
        Desk desk = Desk.withExample(folder, 3, 12_000).using("rdc");
        sweep(desk, "q0", "1", "20");
        sweep(desk, "w0", "1", "3");

        CalibrationRun run = (CalibrationRun) desk.run(Task.CALIBRATION);

        assertEquals(
                List.of("rdc:q0=1,w0=1", "rdc:q0=1,w0=3", "rdc:q0=20,w0=1", "rdc:q0=20,w0=3"),
                run.getTrials().stream().map(Trial::getLabel).toList());
        assertEquals("rdc:q0=20,w0=1", run.getProposed());
        assertEquals(Standing.WORSE, run.getTrials().getFirst().getStanding());
        double shared = run.getTrials().get(2).getRmsep();
        assertEquals(
                shared,
                total(desk.using(run.getProposed())
                                .bich()
                                .getMethods()
                                .getFirst()
                                .getRows())
                        .getRmsep());
        assertNotEquals(shared, run.getFreshRmsep());
        assertEquals(shared, run.getFreshRmsep(), 0.3 * shared);
    }

    @Test
    void aSettingThatMakesNoDifferenceIsLeftAtItsSimplest() {
        Desk desk = Desk.withExample(folder, 1, 2000).using("rdc:q0=1");
        sweep(desk, "w0", "1", "2", "3");

        assertEquals("rdc:q0=1,w0=1", ((CalibrationRun) desk.run(Task.CALIBRATION)).getProposed());
    }

    @Test
    void aSweepIsCheckedAgainstTheDeclaredParameters() {
        Desk desk = Desk.withClaims(folder).using("rdc");
        desk.assertRefused(Task.CALIBRATION, "q0, w0");

        sweep(desk, "q0", "1", "many");
        desk.assertRefused(Task.CALIBRATION, "whole number");
    }

    @Test
    void bookingsAreMethodsBlendsOrTypedFigures() {
        Desk desk = Desk.withClaims(folder).using("chain-ladder", "bornhuetter-ferguson");
        desk.add(SourceKind.PRIORS, "priors.csv", "origin,prior\n2017,200\n2018,500\n2019,1000\n");
        desk.book(null, weight("chain-ladder", 1));
        desk.book("2017").setAmount(12.0);
        desk.book("2019", weight("chain-ladder", 0.25), weight("bornhuetter-ferguson", 0.75));

        List<SelectionRow> rows = select(desk).getRows();

        double blend = 0.25 * Desk.RESERVE_2019 + 0.75 * 1000 * (1 - 11.0 / 20);
        assertColumn(rows, SelectionRow::getReserve, 12, 60, blend, 72 + blend);
        assertEquals(
                "25.0% chain-ladder + 75.0% bornhuetter-ferguson", rows.get(2).getBooking());
        assertNull(rows.getLast().getRmsep());
    }

    @Test
    void aBlendsErrorFollowsFromItsMethodsCovariance() {
        Desk desk = Desk.withExample(folder, 3, 3000).using("chain-ladder", RDC);
        List<MethodBich> methods = desk.bich().getMethods();
        double first = Math.pow(total(methods.get(0).getRows()).getRmsep(), 2);
        double second = Math.pow(total(methods.get(1).getRows()).getRmsep(), 2);

        assertEquals(first, blendMsep(desk, 1), 1e-6 * first);
        assertEquals(second, blendMsep(desk, 0), 1e-6 * first);
        // The MSEP is quadratic in the weight, so three points fix a fourth.
        double cross = 2 * blendMsep(desk, 0.5) - (first + second) / 2;
        assertEquals(0.04 * first + 0.32 * cross + 0.64 * second, blendMsep(desk, 0.2), 1e-6 * first);
        assertTrue(cross < Math.sqrt(first * second));
    }

    @Test
    void aTypedFiguresErrorIncludesItsDistanceFromTheEstimate() {
        Desk desk = Desk.withExample(folder, 3, 3000).using("chain-ladder");
        BichRow estimate = desk.bich().getMethods().getFirst().getRows().get(11);
        desk.book("2009-12").setAmount(estimate.getReserve() + 5000);

        SelectionRun run = select(desk);

        double msep = Math.pow(estimate.getRmsep(), 2) - 2 * 5000 * estimate.getBias() + 5000 * 5000;
        assertEquals(Math.sqrt(msep), run.getRows().getFirst().getRmsep(), 1e-6);
        assertEquals(1, run.getRows().size());
        assertNote(run.getNotes(), NoteKind.WARNING, "no total yet");
    }

    @Test
    void aReopenedStudyDrawsTheSameImagesForTheBookings() {
        Desk desk = Desk.withExample(folder, 3, 2000).using("chain-ladder", "schnieper");
        desk.bich();
        desk.book(null, weight("chain-ladder", 0.5), weight("schnieper", 0.5));

        Run later = new Analysis(MethodCatalog.installed())
                .run(Snapshot.of(desk.study), Task.SELECTION, 1, Progress.NONE, interim -> {});

        assertTrue(EcoreUtil.equals(select(desk), later));
    }

    @Test
    void faultyBookingsAreRefused() {
        Desk desk = Desk.withClaims(folder);
        Booking booking = desk.book("2019", weight("chain-ladder", 0.9));
        desk.assertRefused(Task.SELECTION, "sum to 1");

        booking.getWeights().add(weight("mack", 0.1));
        desk.assertRefused(Task.SELECTION, "uses mack");

        booking.setPeriod("2020");
        desk.assertRefused(Task.SELECTION, "2017 to 2019");
    }

    private static double blendMsep(Desk desk, double share) {
        desk.study.getBookings().clear();
        desk.book(null, weight("chain-ladder", share), weight(RDC, 1 - share));
        return Math.pow(total(select(desk).getRows()).getRmsep(), 2);
    }

    private static SelectionRun select(Desk desk) {
        return (SelectionRun) desk.run(Task.SELECTION);
    }

    private static void sweep(Desk desk, String parameter, String... values) {
        Sweep sweep = FACTORY.createSweep();
        sweep.setParameter(parameter);
        sweep.getValues().addAll(List.of(values));
        desk.study.getCalibration().getSweeps().add(sweep);
    }
}
