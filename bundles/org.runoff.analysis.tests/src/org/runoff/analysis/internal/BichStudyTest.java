package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertNote;
import static org.runoff.analysis.internal.Desk.total;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runoff.core.internal.Progress;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.Basis;
import org.runoff.model.internal.study.BichRow;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.Note;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.SegmentationMode;

class BichStudyTest {

    @TempDir
    Path folder;

    @Test
    void theMeanOutcomeOfEachSegmentComesFromItsOwnHistory() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getSegmentation().getColumns().add("line");
        desk.study.getBich().setRepetitions(20);

        List<BichRow> rows = desk.bich().getMethods().getFirst().getRows();

        // Each line has one historic claim, which every image repeats: 100 50 30, and 10 10.
        Desk.assertColumn(Rows.ofSegment(rows, "A"), BichRow::getMeanOutcome, 0, 30, 80, 110);
        Desk.assertColumn(Rows.ofSegment(rows, "B"), BichRow::getMeanOutcome, 0, 0, 10, 10);
        Desk.assertColumn(Rows.ofSegment(rows, null), BichRow::getReserve, 0, 60, 280, 340);
    }

    @Test
    void partialSegmentationDrawsBySegmentAndReservesThePool() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getSegmentation().getColumns().add("line");
        desk.study.getSegmentation().setMode(SegmentationMode.PARTIAL);
        desk.study.getBich().setRepetitions(20);

        List<BichRow> rows = desk.bich().getMethods().getFirst().getRows();

        Desk.assertColumn(rows, BichRow::getMeanOutcome, 0, 30, 90, 120);
        assertEquals(Desk.RESERVE, total(rows).getReserve(), 1e-9);
    }

    @Test
    void aSegmentWithNoHistoryIsNamed() {
        Desk desk = Desk.withClaims(folder);
        desk.write("claims.csv", Desk.CLAIMS + "8,2019-01-15,2019-01-15,,2019-02-15,5,0,Marine\n");
        desk.study.getSegmentation().getColumns().add("line");

        desk.assertRefused(Task.BICH, "Marine");
    }

    @Test
    void historicClaimsOfASegmentWithNothingToReserveAreCounted() {
        Desk desk = Desk.withClaims(folder);
        desk.write("claims.csv", Desk.CLAIMS + "8,2016-01-15,2016-01-15,2016-02-15,2016-02-15,5,0,Marine\n");
        desk.study.getSegmentation().getColumns().add("line");

        assertNote(desk.data().notes(), NoteKind.ADJUSTMENT, "1 historic claim");
    }

    @Test
    void tooFewClaimsAreWarnedOf() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getBich().setRepetitions(20);

        List<Note> notes = desk.bich().getNotes();

        assertNote(notes, NoteKind.WARNING, "The history is small, with 2 claims");
        assertNote(notes, NoteKind.WARNING, "Fewer than 200 claims");
        assertNote(notes, NoteKind.INFERENCE, "occurred from 2017-03-15 to 2017-05-15");
    }

    @Test
    void aFewDominantClaimsAreWarnedOf() {
        Desk desk = Desk.withClaims(folder);
        desk.write(
                "claims.csv",
                Desk.CLAIMS
                        + IntStream.range(10, 60)
                                .mapToObj(id -> id + ",2016-01-15,2016-01-15,2016-02-15,2016-02-15,1,0,A\n")
                                .collect(Collectors.joining()));
        desk.study.getBich().setRepetitions(20);

        assertNote(desk.bich().getNotes(), NoteKind.WARNING, "A few claims dominate");
    }

    @Test
    void errorsAreAtThePricesOfTheResults() {
        Desk desk = Desk.withExample(folder, 1, 2000).using("chain-ladder");
        BichRow plain = desk.bich().getMethods().getFirst().getRows().get(1);

        desk.study.getEconomics().setFutureInflation(0.5);
        BichRow raised = desk.bich().getMethods().getFirst().getRows().get(1);

        // The second claim period has one payment left, due in half a month.
        double factor = Math.pow(1.5, 1.0 / 24);
        assertEquals(factor * plain.getReserve(), raised.getReserve(), 1e-6);
        assertEquals(factor * plain.getRmsep(), raised.getRmsep(), 1e-6);
        assertEquals(
                factor * plain.getPercentiles().get(5), raised.getPercentiles().get(5), 1e-6);
    }

    @Test
    void percentilesOnTheIncurredBasisIncludeTheCaseReserves() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getValuation().setBasis(Basis.INCURRED);
        desk.study.getSegmentation().getColumns().add("line");
        desk.study.getBich().setRepetitions(20);

        BichRow total = total(desk.bich().getMethods().getFirst().getRows());

        // With one historic claim in each line, chain ladder is exact in every image.
        assertEquals(280, total.getCaseReserves(), 1e-9);
        assertEquals(total.getReserve(), total.getPercentiles().get(0), 1e-9);
    }

    @Test
    void aYearOfMonthsIsTwelvePeriodsAndRunsEverythingOff() {
        Desk desk = Desk.withExample(folder, 1, 2000).using("chain-ladder");
        desk.study.getBich().setOneYear(true);

        BichRun run = desk.bich();

        BichRow total = total(run.getMethods().getFirst().getRows());
        assertEquals(12, run.getRunOffPeriods());
        assertEquals(total.getRmsep(), total.getOneYearRmsep(), 1e-6);
    }

    @Test
    void aMethodThatFailsLeavesTheOthersTheirFigures() {
        Desk desk = Desk.withExample(folder, 3, 2000).using("chain-ladder");
        double alone = total(desk.bich().getMethods().getFirst().getRows()).getRmsep();

        BichRun run =
                desk.using("bornhuetter-ferguson", "chain-ladder", "schnieper").bich();

        assertNotNull(run.getMethods().getFirst().getFailure());
        assertEquals(alone, total(run.getMethods().get(1).getRows()).getRmsep());
        assertEquals(
                List.of("chain-ladder schnieper"),
                run.getComparisons().stream()
                        .map(pair -> pair.getFirst() + " " + pair.getSecond())
                        .toList());
    }

    @Test
    void stoppingKeepsWhatIsDone() {
        Desk desk = Desk.withExample(folder, 3, 2000).using("chain-ladder");
        desk.study.getBich().setRepetitions(20_000);
        AtomicBoolean enough = new AtomicBoolean();
        Progress impatient = new Progress() {
            @Override
            public void report(String step, long done, long total) {
                enough.compareAndSet(false, total == 20_000 && done >= 50);
            }

            @Override
            public boolean isCancelled() {
                return enough.get();
            }
        };

        BichRun run = (BichRun) desk.analysis.run(Snapshot.of(desk.study), Task.BICH, 1, impatient, interim -> {});

        assertTrue(run.isPartial());
        assertTrue(run.getRepetitions() >= 50 && run.getRepetitions() < 20_000);
        assertTrue(total(run.getMethods().getFirst().getRows()).getRmsep() > 0);
    }
}
