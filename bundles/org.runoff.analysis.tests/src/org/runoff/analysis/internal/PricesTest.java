package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertColumn;
import static org.runoff.analysis.internal.Desk.assertNote;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.runoff.model.internal.study.CashFlow;
import org.runoff.model.internal.study.Economics;
import org.runoff.model.internal.study.MethodReserve;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.PriceLevel;
import org.runoff.model.internal.study.ReserveRow;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.TriangleMeasure;

/** Prices and discounting against calculations on paper, alike on the seven claims and on their triangle. */
class PricesTest {

    private static final double EXACT = 1e-9;
    private static final double IN_2020 = 60 + 340 * 6.0 / 11;
    private static final double IN_2021 = 340 * 3.0 / 11;

    // At 2019's prices the increments are 220 80 30, 293⅓ 120 and 340.
    private static final String INDEX = "date,index\n2017,100\n2018,150\n2019,200\n";
    private static final double FIRST_2018 = 220 * 4.0 / 3;
    private static final double REAL_2018 = (FIRST_2018 + 120) * 0.1;
    private static final double REAL_2019 = 340 * ((300 + FIRST_2018 + 120) / (220 + FIRST_2018) * 1.1 - 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void cashFlowsAreDiscountedFromTheMiddleOfTheirPeriod(boolean claims) {
        Desk desk = desk(claims);
        desk.study.getEconomics().setDiscountRate(0.21);

        MethodReserve method = desk.reserve();

        assertEquals(
                List.of("2020", "2021"),
                method.getCashFlows().stream().map(CashFlow::getPeriod).toList());
        assertColumn(method.getCashFlows(), CashFlow::getAmount, IN_2020, IN_2021);
        assertColumn(method.getCashFlows(), CashFlow::getDiscounted, IN_2020 / 1.1, IN_2021 / 1.331);
        assertEquals(
                IN_2020 / 1.1 + IN_2021 / 1.331, Desk.total(method.getRows()).getDiscountedReserve(), EXACT);
        assertEquals(Desk.RESERVE, Desk.total(method.getRows()).getReserve(), EXACT);
    }

    @Test
    void aCurveIsFlatBeforeItsFirstTermAndLinearBetweenTerms() {
        Desk desk = desk(true);
        desk.add(SourceKind.DISCOUNT_CURVE, "curve.csv", "term,rate\n1,0.02\n3,0.06\n");

        assertEquals(
                IN_2020 / Math.sqrt(1.02) + IN_2021 / Math.pow(1.03, 1.5),
                desk.total().getDiscountedReserve(),
                EXACT);
    }

    @Test
    void quartersAreDiscountedByTheirShareOfAYear() {
        Desk desk = new Desk(folder).using("chain-ladder");
        desk.addTriangle(TriangleMeasure.PAID, "origin,1,2\n2019-Q3,100,150\n2019-Q4,200,\n");
        desk.study.getEconomics().setDiscountRate(0.1);

        assertEquals(100 / Math.pow(1.1, 0.125), desk.total().getDiscountedReserve(), EXACT);
        assertEquals("2020-Q1", desk.reserve().getCashFlows().getFirst().getPeriod());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anIndexRestatesEachPaymentToTodaysPrices(boolean claims) {
        Desk desk = desk(claims);
        desk.add(SourceKind.PRICE_INDEX, "index.csv", INDEX);

        List<ReserveRow> rows = desk.reserve().getRows();

        assertColumn(rows, ReserveRow::getPaid, 330, FIRST_2018 + 120, 340, 790 + FIRST_2018);
        assertColumn(rows, ReserveRow::getReserve, 0, REAL_2018, REAL_2019, REAL_2018 + REAL_2019);
        assertTrue(desk.data().notes().stream().noneMatch(note -> note.getText().contains("index ends")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void resultsAtTheClaimPeriodsPrices(boolean claims) {
        Desk desk = desk(claims);
        desk.add(SourceKind.PRICE_INDEX, "index.csv", INDEX);
        desk.study.getEconomics().setPriceLevel(PriceLevel.CLAIM_PERIOD);

        assertColumn(
                desk.reserve().getRows(),
                ReserveRow::getReserve,
                0,
                0.75 * REAL_2018,
                REAL_2019,
                0.75 * REAL_2018 + REAL_2019);
    }

    @Test
    void futureInflationCancelsAnEqualDiscountRate() {
        Desk desk = desk(true);
        desk.study.getEconomics().setFutureInflation(0.21);
        desk.study.getEconomics().setDiscountRate(0.21);

        ReserveRow total = desk.total();

        assertEquals(IN_2020 * 1.1 + IN_2021 * 1.331, total.getReserve(), EXACT);
        assertEquals(Desk.RESERVE, total.getDiscountedReserve(), EXACT);
        assertNote(desk.data().notes(), NoteKind.WARNING, "on top of it");
    }

    @Test
    void anAnalyticErrorIsScaledWithItsPeriod() {
        Desk desk = new Desk(folder).using("mack");
        desk.addTriangle(
                TriangleMeasure.PAID,
                "origin,1,2,3,4\n2016,90,150,170,175\n2017,110,170,200,\n2018,220,320,,\n2019,340,,,\n");
        double plain = desk.reserve().getRows().get(1).getRmsep();

        desk.study.getEconomics().setFutureInflation(0.21);

        assertTrue(plain > 0);
        assertEquals(1.1 * plain, desk.reserve().getRows().get(1).getRmsep(), EXACT);
    }

    @Test
    void anIndexThatEndsEarlyIsWarnedOf() {
        Desk desk = desk(true);
        desk.add(SourceKind.PRICE_INDEX, "index.csv", "date,index\n2017,100\n2018,150\n");

        assertNote(desk.data().notes(), NoteKind.WARNING, "index ends");
    }

    @Test
    void choicesThatMakeNoSenseAreRefused() {
        Desk desk = desk(true);
        Economics economics = desk.study.getEconomics();
        economics.setPriceLevel(PriceLevel.CLAIM_PERIOD);
        desk.assertRefused(Task.RESERVE, "need a price index");

        economics.setPriceLevel(PriceLevel.VALUATION);
        economics.setDiscountRate(3.0);
        desk.assertRefused(Task.RESERVE, "Write 3% as 0.03");

        economics.setDiscountRate(0.03);
        desk.add(SourceKind.DISCOUNT_CURVE, "curve.csv", "term,rate\n1,0.02\n");
        desk.assertRefused(Task.RESERVE, "Keep one");
    }

    private Desk desk(boolean claims) {
        return claims ? Desk.withClaims(folder) : Desk.withTriangle(folder);
    }
}
