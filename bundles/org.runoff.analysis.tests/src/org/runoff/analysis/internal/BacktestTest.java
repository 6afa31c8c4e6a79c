package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertColumn;
import static org.runoff.analysis.internal.Desk.assertNote;
import static org.runoff.analysis.internal.Desk.total;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.BacktestRow;
import org.runoff.model.internal.study.BacktestRun;
import org.runoff.model.internal.study.Basis;
import org.runoff.model.internal.study.MethodBacktest;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.TriangleMeasure;

class BacktestTest {

    @TempDir
    Path folder;

    @Test
    void whatWasPaidAfterTheLastDevelopmentPeriodStandsApart() {
        List<BacktestRow> rows =
                backtest(Desk.withClaims(folder)).getMethods().getFirst().getRows();

        assertColumn(rows, BacktestRow::getPredicted, 0, Desk.RESERVE_2018, Desk.RESERVE_2019, Desk.RESERVE);
        assertColumn(rows, BacktestRow::getActual, 0, 70, 160 + 80 + 30 + 9, 349);
        assertColumn(rows, BacktestRow::getPaidBeyond, 0, 0, 5, 5);
        assertNull(rows.getFirst().getPercentile());
    }

    @Test
    void onlyTheCellsThatHaveBeenShownAreTested() {
        Desk desk = Desk.withClaims(folder);
        desk.write(
                "claims.csv",
                Desk.CLAIMS
                        .replace(",2022-07-15,2019", ",,2019")
                        .replace(",2022-07-15,2020", ",,2020")
                        .replaceAll("(?m)^3,.*,2022-07-15,.*\n", ""));

        List<BacktestRow> rows = backtest(desk).getMethods().getFirst().getRows();

        assertColumn(rows, BacktestRow::getPredicted, 0, 60, 340 * 6.0 / 11, 60 + 340 * 6.0 / 11);
        assertColumn(rows, BacktestRow::getActual, 0, 70, 199, 269);
    }

    @Test
    void severalDatesAreTestedEarliestFirst() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getBacktest().getDates().add(LocalDate.of(2019, 12, 31));
        desk.study.getBacktest().getPeriodsBack().add(1);

        List<MethodBacktest> results = backtest(desk).getMethods();

        assertEquals(
                List.of("2018-12-31", "2019-12-31"),
                results.stream().map(MethodBacktest::getValuation).toList());
        assertColumn(results.getFirst().getRows(), BacktestRow::getPredicted, 0, 120, 120);
        assertColumn(results.getFirst().getRows(), BacktestRow::getActual, 0, 120, 120);
        assertColumn(results.getFirst().getRows(), BacktestRow::getPaidBeyond, 30, 70, 100);
    }

    @Test
    void claimsThatAreLeftOutAreLeftOutOfTheOutcomeToo() {
        Desk desk = Desk.withClaims(folder);
        desk.write("claims.csv", Desk.CLAIMS + "8,2019-12-15,2020-03-15,2020-07-15,2020-07-15,900,0,B\n");
        desk.study.getValuation().setLargeClaimThreshold(400.0);

        assertEquals(
                70 + 30 + 9,
                total(backtest(desk).getMethods().getFirst().getRows()).getActual(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"2016, 2018-12-31", "1, 1 period back"})
    void aTriangleIsCutBackByAYear(int first, String moment) {
        Desk desk = new Desk(folder).using("chain-ladder");
        desk.addTriangle(
                TriangleMeasure.PAID,
                "origin,1,2,3,4\n%d,100,150,180,185\n%d,200,330,390,\n%d,300,470,,\n%d,400,,,\n"
                        .formatted(first, first + 1, first + 2, first + 3));

        MethodBacktest result = backtest(desk).getMethods().getFirst();

        assertEquals(moment, result.getValuation());
        assertColumn(result.getRows(), BacktestRow::getPredicted, 0, 66, 180, 246);
        assertColumn(result.getRows(), BacktestRow::getActual, 0, 60, 170, 230);
        assertColumn(result.getRows(), BacktestRow::getPaidBeyond, 5, 0, 0, 5);
        assertTrue(total(result.getRows()).getPercentile() < 50);
    }

    @Test
    void thePercentileIsThatOfBichsDistributionWhenAllHasRunOff() {
        Desk desk = Desk.withExample(folder, 1, 3000).using("chain-ladder");

        BacktestRow tested = total(
                ((BacktestRun) desk.run(Task.BACKTEST)).getMethods().getFirst().getRows());
        Numbers percentiles =
                total(desk.bich().getMethods().getFirst().getRows()).getPercentiles();

        for (int level = 0; level < percentiles.size(); level++) {
            assertEquals(tested.getActual() > percentiles.get(level), tested.getPercentile() >= Rows.LEVELS.get(level));
        }
    }

    @Test
    void anIncurredReserveIncludesTheCaseReserves() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getValuation().setBasis(Basis.INCURRED);

        BacktestRun run = backtest(desk);

        // Incurred cost is 180 210 200, 360 420 and 540, so it changes by -20 and 60. Case reserves of 280 stand.
        assertEquals(320, total(run.getMethods().getFirst().getRows()).getReserve(), 1e-9);
    }

    @Test
    void withNoHistoryThereIsStillAComparison() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getValuation().setHistoryTo(LocalDate.of(2010, 12, 31));

        BacktestRun run = backtest(desk);

        assertEquals(349, total(run.getMethods().getFirst().getRows()).getActual(), 1e-9);
        assertNote(run.getNotes(), NoteKind.WARNING, "have no percentiles");
    }

    @Test
    void aDateWithNothingAfterItIsRefused() {
        Desk.withClaims(folder)
                .valued("2022-12-31", PeriodGrain.YEAR, 6)
                .assertRefused(Task.BACKTEST, "nothing to test against");
    }

    private static BacktestRun backtest(Desk desk) {
        desk.study.getBich().setRepetitions(50);
        desk.study.getBootstrap().setRepetitions(200);
        return (BacktestRun) desk.run(Task.BACKTEST);
    }
}
