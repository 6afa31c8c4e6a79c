package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertNote;
import static org.runoff.analysis.internal.Desk.total;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runoff.core.internal.Progress;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.BacktestRow;
import org.runoff.model.internal.study.BacktestRun;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.ReserveRow;
import org.runoff.model.internal.study.ReserveRun;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.TriangleMeasure;
import org.runoff.tests.support.SharedData;

/** Figures that independent programs gave on public data, from the file to the result. */
class ReferenceValuesTest {

    private static final double CENT = 0.006;

    @TempDir
    Path folder;

    @Test
    void australianClaims() {
        Desk desk = australian();

        ReserveRun run = (ReserveRun) desk.run(Task.RESERVE);

        assertTotals(run, 9811, 60_283_182.85, 93_921_018.93, 95_490_475.86, 18_442_391.40, 164_598_865.23);
        assertNote(run.getNotes(), NoteKind.WARNING, "long tail");
        assertNote(run.getNotes(), NoteKind.WARNING, "no open claims");
    }

    @Test
    void bichOnTheAustralianClaimsKeepsTheReservesAndWarns() {
        Desk desk = australian();
        desk.study.getValuation().setHistoryFrom(LocalDate.of(1993, 7, 1));
        desk.study.getBich().setRepetitions(50);

        BichRun run = desk.bich();

        assertEquals(93_921_018.93, total(run.getMethods().getFirst().getRows()).getReserve(), CENT);
        run.getMethods().forEach(method -> assertTrue(total(method.getRows()).getRmsep() > 0));
        assertEquals(LocalDate.of(1993, 7, 1), run.getData().getHistoryFrom());
        assertNote(run.getNotes(), NoteKind.WARNING, "long tail");
    }

    @Test
    void syntheticClaims() {
        ReserveRun run = (ReserveRun) synthetic().run(Task.RESERVE);

        assertTotals(run, 3439, 380_549_968.21, 237_781_963.22, 241_484_429.09, 23_464_368.68, 182_285_727.55);
    }

    @Test
    void theOpenClaimsReservesSumToTheRbns() {
        Desk desk = synthetic();

        List<ClaimReserve> reserves =
                desk.analysis.claimReserves(Snapshot.of(desk.study), "rdc:q0=5,w0=2", Progress.NONE);

        assertEquals(
                182_285_727.55,
                reserves.stream().mapToDouble(ClaimReserve::reserve).sum(),
                CENT);
        assertEquals(desk.data().summary().getOpenClaims(), reserves.size());
    }

    @Test
    void backTestOfTheSyntheticClaims() {
        Desk desk = synthetic().using("rdc:q0=5,w0=2");
        desk.study.getBich().setRepetitions(50);

        BacktestRow total = total(
                ((BacktestRun) desk.run(Task.BACKTEST)).getMethods().getFirst().getRows());

        assertEquals(205_750_096.23, total.getPredicted(), CENT);
        assertEquals(183_640_739.10, total.getActual(), CENT);
        assertEquals(193_959_140.80 - 183_640_739.10, total.getPaidBeyond(), 2 * CENT);
        assertTrue(total.getPercentile() < 50);
    }

    @ParameterizedTest
    @CsvSource({
        "raa.csv, 52135.228, 26909.011, 25181.951",
        "genins.csv, 18680855.612, 2447094.861, 1778967.663",
        "mw2008.csv, 2237826.107, 108401.387, 81080.547"
    })
    void mackOnTriangleFiles(String file, double reserve, double error, double oneYearError) {
        Desk desk = new Desk(folder).using("mack");
        desk.add(SourceKind.TRIANGLE, SharedData.file(file));

        ReserveRow total = desk.total();

        assertEquals(reserve, total.getReserve(), 0.001);
        assertEquals(error, total.getRmsep(), 0.001);
        assertEquals(oneYearError, total.getOneYearRmsep(), 0.001);
    }

    @Test
    void doubleChainLadderTakesItsCountsFromASecondFile() {
        Desk desk = new Desk(folder).using("chain-ladder", "dcl");
        desk.add(SourceKind.TRIANGLE, SharedData.file("three-paid.csv"));
        desk.add(SourceKind.TRIANGLE, SharedData.file("three-reported.csv"))
                .setMeasure(TriangleMeasure.REPORTED_COUNTS);

        ReserveRun run = (ReserveRun) desk.run(Task.RESERVE);

        assertEquals(13_351_921, total(run.getMethods().getFirst().getRows()).getReserve(), 1);
        assertEquals(1_602_866.68, total(run.getMethods().getLast().getRows()).getIbnr(), CENT);
    }

    private Desk australian() {
        Desk desk = new Desk(folder)
                .valued("1996-12-31", PeriodGrain.QUARTER, 12)
                .using("chain-ladder", "schnieper", "rdc:q0=1,w0=3");
        desk.add(SourceKind.CLAIMS, SharedData.file("ausautoBI8999.csv"))
                .getColumns()
                .addAll(List.of(
                        Studies.column("occurred", "AccDate"),
                        Studies.column("reported", "ReportDate"),
                        Studies.column("closed", "FinDate"),
                        Studies.column("paid_on", "FinDate"),
                        Studies.column("amount", "AggClaim")));
        return desk;
    }

    private Desk synthetic() {
        Desk desk = new Desk(folder)
                .valued("2019-12-31", PeriodGrain.YEAR, 10)
                .using("chain-ladder", "schnieper", "rdc:q0=5,w0=2");
        desk.add(SourceKind.CLAIMS, SharedData.file("synthetic.csv"));
        return desk;
    }

    private static void assertTotals(ReserveRun run, long reported, double... amounts) {
        List<ReserveRow> totals =
                run.getMethods().stream().map(method -> total(method.getRows())).toList();
        assertEquals(reported, totals.getFirst().getReported());
        double[] found = {
            totals.get(0).getPaid(),
            totals.get(0).getReserve(),
            totals.get(1).getReserve(),
            totals.get(2).getIbnr(),
            totals.get(2).getRbns()
        };
        assertArrayEquals(amounts, found, CENT);
    }
}
