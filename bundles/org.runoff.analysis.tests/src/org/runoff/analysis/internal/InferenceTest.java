package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertNote;
import static org.runoff.model.internal.Studies.FACTORY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runoff.analysis.internal.data.StudyData;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.model.internal.study.Note;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.SourceKind;

class InferenceTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2018-01-01, 2019-12-31, 2019-12-31, month, 24",
        "2018-01-01, 2019-12-28, 2019-12-31, month, 24",
        "2018-01-01, 2020-01-15, 2019-12-31, month, 24",
        "2015-01-01, 2019-06-30, 2019-06-30, quarter, 18",
        "2010-01-01, 2019-06-30, 2019-06-30, year, 10"
    })
    void aDailyRecordIsValuedAtItsLastWholeMonth(
            LocalDate first, LocalDate last, LocalDate date, String grain, int periods) {
        StudyData data = openClaimsOn(first.datesUntil(last.plusDays(1))).data();

        assertEquals(date, data.summary().getValuationDate());
        assertEquals(grain, data.summary().getGrain().getLiteral());
        assertEquals(periods, data.summary().getPeriods());
        for (String flag : List.of("--valuation", "--grain", "--periods")) {
            assertNote(data.notes(), NoteKind.INFERENCE, flag);
        }
    }

    @Test
    void aSparseRecordReachesTheEndOfItsYear() {
        Desk desk =
                openClaimsOn(Stream.of("2018-02-10", "2019-01-20", "2019-10-09").map(LocalDate::parse));

        assertEquals(LocalDate.of(2019, 12, 31), desk.data().summary().getValuationDate());
    }

    @Test
    void aSimulatedExampleGetsThePapersValuation() {
        Desk desk = Desk.withExample(folder, 1, 3000);
        desk.study.setValuation(FACTORY.createValuationSettings());

        DataSummary summary = desk.data().summary();

        assertEquals(LocalDate.of(2009, 12, 31), summary.getValuationDate());
        assertEquals(PeriodGrain.MONTH, summary.getGrain());
        assertEquals(12, summary.getPeriods());
    }

    @Test
    void whatIsStatedIsNotInferred() {
        assertTrue(Desk.withClaims(folder).data().notes().stream()
                .noneMatch(note -> note.getText().contains("is taken as")));
    }

    @ParameterizedTest
    @CsvSource({"1990-05-15, --periods", "2045-05-15, --valuation"})
    void oneStrayYearIsRefusedRatherThanStretchingTheTriangle(LocalDate stray, String flag) {
        Desk desk = openClaimsOn(Stream.of(LocalDate.of(2018, 3, 15), LocalDate.of(2019, 12, 15), stray));
        if (stray.getYear() < 2000) {
            desk.study.getValuation().setDate(LocalDate.of(2019, 12, 31));
        }

        desk.assertRefused(Task.RESERVE, flag);
    }

    @Test
    void valuationsThatCannotWorkAreRefused() {
        Desk desk = Desk.withClaims(folder);
        desk.valued("2019-12-30", PeriodGrain.YEAR, 3).assertRefused(Task.RESERVE, "2019-11-30 or 2019-12-31");
        desk.valued("2015-12-31", PeriodGrain.YEAR, 3).assertRefused(Task.RESERVE, "first occurred on 2017-03-15");
        desk.valued("2029-12-31", PeriodGrain.YEAR, 3).assertRefused(Task.RESERVE, "No known claim occurred");
    }

    @Test
    void doubtfulValuationsAreWarnedOf() {
        Desk desk = Desk.withClaims(folder);
        assertNote(
                desk.valued("2019-12-31", PeriodGrain.YEAR, 1).data().notes(),
                NoteKind.WARNING,
                "1 open claim from before 2019");
        assertNote(
                desk.valued("2019-12-31", PeriodGrain.YEAR, 4).data().notes(), NoteKind.WARNING, "2016, has no claims");
        assertNote(
                desk.valued("2023-12-31", PeriodGrain.YEAR, 7).data().notes(),
                NoteKind.WARNING,
                "in the last period, 2023");
    }

    @Test
    void aLongTailIsMeasuredOnTheHistory() {
        // Claims 1 and 4 paid 200 and claims 2 and 5 paid 340; only the 30 of claim 1 came after two years.
        List<Note> notes = Desk.withClaims(folder)
                .valued("2019-12-31", PeriodGrain.YEAR, 2)
                .data()
                .notes();

        assertNote(notes, NoteKind.WARNING, "2 of 4 historic claims ran past development period 2");
        assertNote(notes, NoteKind.WARNING, "removes 5.6%");
    }

    private Desk openClaimsOn(Stream<LocalDate> days) {
        Desk desk = new Desk(folder).using("chain-ladder");
        desk.add(
                SourceKind.CLAIMS,
                "claims.csv",
                days.map(day -> "c%1$s,%1$s,%1$s,,%1$s,10\n".formatted(day))
                        .collect(Collectors.joining("", "claim_id,occurred,reported,closed,paid_on,amount\n", "")));
        return desk;
    }
}
