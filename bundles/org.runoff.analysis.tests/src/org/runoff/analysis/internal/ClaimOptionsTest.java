package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertColumn;
import static org.runoff.analysis.internal.Desk.assertNote;
import static org.runoff.model.internal.Studies.FACTORY;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runoff.analysis.internal.data.ClaimObjects;
import org.runoff.core.internal.Progress;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.Basis;
import org.runoff.model.internal.study.Claim;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.model.internal.study.ExcludedRatio;
import org.runoff.model.internal.study.ListedClaim;
import org.runoff.model.internal.study.MethodReserve;
import org.runoff.model.internal.study.NoteKind;
import org.runoff.model.internal.study.ReserveRow;
import org.runoff.model.internal.study.Row;
import org.runoff.model.internal.study.SegmentationMode;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.Tally;
import org.runoff.model.internal.study.Treatment;
import org.runoff.model.internal.study.TypedFactor;

/** Each option on the seven claims, against a calculation on paper. */
class ClaimOptionsTest {

    private static final double EXACT = 1e-9;

    private Desk desk;

    @BeforeEach
    void openDesk(@TempDir Path folder) {
        desk = Desk.withClaims(folder);
    }

    @Test
    void plainChainLadder() {
        List<ReserveRow> rows = desk.reserve().getRows();

        assertEquals(
                List.of("2017", "2018", "2019", "total"),
                rows.stream().map(Row::getPeriod).toList());
        assertColumn(rows, ReserveRow::getPaid, 200, 340, 340, 880);
        assertColumn(rows, ReserveRow::getReported, 2, 2, 2, 6);
        assertColumn(rows, ReserveRow::getReserve, 0, Desk.RESERVE_2018, Desk.RESERVE_2019, Desk.RESERVE);
    }

    @Test
    void everyAmountThatWasReadIsAccountedFor() {
        amend("4", Treatment.EXCLUDED);

        DataSummary summary = desk.data().summary();

        assertEquals(1234, summary.getFiles().getFirst().getAmountRead(), EXACT);
        assertColumn(summary.getClaimCounts(), Tally::getAmount, 1234, 20, 345, 9, 860);
        assertColumn(summary.getClaimCounts(), Tally::getCount, 7, 1, 3, 1, 5);
    }

    @Test
    void fullSegmentationReservesEachLineAndAddsThem() {
        desk.study.getSegmentation().getColumns().add("line");

        List<ReserveRow> rows = desk.reserve().getRows();

        assertColumn(Rows.ofSegment(rows, "A"), ReserveRow::getReserve, 0, 60, 240, 300);
        assertColumn(Rows.ofSegment(rows, "B"), ReserveRow::getReserve, 0, 0, 40, 40);
        assertColumn(Rows.ofSegment(rows, null), ReserveRow::getReserve, 0, 60, 280, 340);
        assertColumn(Rows.ofSegment(rows, null), ReserveRow::getPaid, 200, 340, 340, 880);
    }

    @Test
    void partialSegmentationReservesThePool() {
        desk.study.getSegmentation().getColumns().add("line");
        desk.study.getSegmentation().setMode(SegmentationMode.PARTIAL);

        assertColumn(
                desk.reserve().getRows(),
                ReserveRow::getReserve,
                0,
                Desk.RESERVE_2018,
                Desk.RESERVE_2019,
                Desk.RESERVE);
    }

    @Test
    void severalColumnsCombineIntoSegments() {
        desk.study.getSegmentation().getColumns().addAll(List.of("line", "reported"));

        assertEquals("A / 2017-04-15", desk.data().summary().getSegments().getFirst());
        assertEquals(6, desk.data().segments().size());
    }

    @Test
    void eachSegmentTakesItsOwnPriors() {
        desk.using("bornhuetter-ferguson").study.getSegmentation().getColumns().add("line");
        desk.add(
                SourceKind.PRIORS,
                "priors.csv",
                "line,origin,prior\nA,2017,1\nA,2018,600\nA,2019,900\nB,2017,1\nB,2018,1\nB,2019,50\n");

        assertEquals(
                600 * (1 - 1 / 1.2) + 900 * (1 - 1 / 1.8) + 50 * 0.5,
                desk.total().getReserve(),
                EXACT);
    }

    @Test
    void priorsOfTheWholeAreNotGivenToEachSegment() {
        desk.using("bornhuetter-ferguson").study.getSegmentation().getColumns().add("line");
        desk.add(SourceKind.PRIORS, "priors.csv", "origin,prior\n2017,1\n2018,600\n2019,900\n");

        desk.assertRefused(Task.RESERVE, "Each segment needs priors of its own");
    }

    @Test
    void incurredBasisAddsTheCaseReserves() {
        desk.study.getValuation().setBasis(Basis.INCURRED);

        MethodReserve method = desk.reserve();

        // Incurred is 180 210 200, 360 420 and 540: claim 1 closed with 7 standing, which does not count.
        double ultimate2018 = 420 * 200.0 / 210;
        double ultimate2019 = 540 * 630.0 / 540 * 200 / 210;
        assertColumn(method.getRows(), ReserveRow::getCaseReserves, 0, 80, 200, 280);
        assertColumn(method.getRows(), ReserveRow::getPaid, 200, 340, 340, 880);
        assertColumn(
                method.getRows(),
                ReserveRow::getReserve,
                0,
                ultimate2018 - 340,
                ultimate2019 - 340,
                ultimate2018 + ultimate2019 - 680);
        assertEquals(List.of(), method.getCashFlows());
    }

    @Test
    void incurredCostIsNotDiscounted() {
        desk.study.getValuation().setBasis(Basis.INCURRED);
        desk.study.getEconomics().setDiscountRate(0.03);

        desk.assertRefused(Task.RESERVE, "paid basis");
    }

    @Test
    void largeClaimsAreJudgedAtReportingAndListed() {
        desk.study.getValuation().setLargeClaimThreshold(170.0);

        ReserveRow total = desk.total();

        // Claim 1 ends at 180, but stood at 160 in the year of its report. What is left is 110 170 200, 20 40 and 40.
        assertEquals(40 * 3.0 / 17 + 40 * (210.0 / 130 * 20 / 17 - 1), total.getReserve(), EXACT);
        List<ListedClaim> listed = desk.data().summary().getLargeClaims();
        assertEquals(List.of("3", "2"), listed.stream().map(ListedClaim::getId).toList());
        assertColumn(listed, ListedClaim::getAmountAtReport, 490, 320);
    }

    @Test
    void largeClaimsLeaveTheHistoryToo() {
        desk.study.getValuation().setLargeClaimThreshold(150.0);

        assertEquals(1, desk.data().summary().getHistoricClaims());
    }

    @Test
    void anExcludedClaimIsLeftOut() {
        amend("3", Treatment.EXCLUDED);

        assertEquals(Desk.RESERVE_2018 + 40 * 9.0 / 11, desk.total().getReserve(), EXACT);
        assertNote(desk.data().notes(), NoteKind.ADJUSTMENT, "excluded 1 claim: 3");
    }

    @Test
    void aCorrectionReplacesTheClaim() {
        Claim claim = amend("3", Treatment.CORRECTED);
        claim.getPayments().getFirst().setAmount(70);

        assertEquals(Desk.RESERVE_2018 + 110 * 9.0 / 11, desk.total().getReserve(), EXACT);
    }

    @Test
    void aCorrectionThatChangesNothingKeepsTheCaseReservesAndTheSegment() {
        desk.study.getValuation().setBasis(Basis.INCURRED);
        desk.study.getSegmentation().getColumns().add("line");
        double before = desk.total().getReserve();

        amend("2", Treatment.CORRECTED);

        assertEquals(before, desk.total().getReserve(), EXACT);
    }

    @Test
    void anAmendmentOfAnAbsentClaimIsWarnedOf() {
        amend("3", Treatment.EXCLUDED).setId("003");

        assertNote(desk.data().notes(), NoteKind.WARNING, "not in the file: 003");
    }

    @Test
    void chosenFactorsHoldForTheirSegmentOnly() {
        desk.study.getSegmentation().getColumns().add("line");
        type(2, 1.1, null);
        type(2, 1.5, "B");

        assertEquals(
                300 * 0.1 + 300 * (1.5 * 1.1 - 1) + 40 * 0.5 + 40 * (2 * 1.5 - 1),
                desk.total().getReserve(),
                EXACT);
    }

    @Test
    void anExcludedRatioLeavesTheAverage() {
        amend("5", Treatment.EXCLUDED);
        ExcludedRatio ratio = FACTORY.createExcludedRatio();
        ratio.setPeriod("2017");
        ratio.setDevelopment(1);
        desk.study.getFactors().getExcludedRatios().add(ratio);

        assertEquals(300 * 3.0 / 17 + 340 * (1.5 * 20 / 17 - 1), desk.total().getReserve(), EXACT);
    }

    @Test
    void eachOpenClaimsReserveSumsToTheRbnsUnderEveryOption() {
        desk.using("rdc:q0=1").study.getSegmentation().getColumns().add("line");
        desk.study.getEconomics().setFutureInflation(0.1);
        assertClaimReservesSumToRbns();

        desk.study.getEconomics().setFutureInflation(null);
        desk.study.getValuation().setBasis(Basis.INCURRED);
        assertClaimReservesSumToRbns();
    }

    @Test
    void whatHappensAfterTheValuationDateChangesNothing() {
        desk.using("rdc:q0=1").study.getValuation().setBasis(Basis.INCURRED);
        desk.study.getValuation().setLargeClaimThreshold(400.0);
        desk.study.getValuation().setPeriods(null);
        desk.add(SourceKind.PRICE_INDEX, "index.csv", "date,index\n2017,100\n2018,110\n2019,121\n");
        MethodReserve before = desk.reserve();

        desk.write(
                "claims.csv",
                Desk.CLAIMS.replace("2020-07-15,70,0", "2020-07-15,9000,500").replace("2020-07-15", "2021-03-15")
                        + "8,2011-01-15,2020-01-15,,2020-01-15,5000,10,C\n");

        assertTrue(EcoreUtil.equals(before, desk.reserve()));
    }

    private void assertClaimReservesSumToRbns() {
        List<ClaimReserve> reserves = desk.analysis.claimReserves(Snapshot.of(desk.study), "rdc:q0=1", Progress.NONE);
        assertEquals(
                List.of("2 A 2018", "3 A 2019", "6 B 2019"),
                reserves.stream()
                        .map(claim -> claim.id() + " " + claim.segment() + " " + claim.period())
                        .toList());
        assertColumn(reserves, ClaimReserve::paid, 300, 300, 40);
        assertEquals(
                desk.total().getRbns(),
                reserves.stream().mapToDouble(ClaimReserve::reserve).sum(),
                EXACT);
    }

    private Claim amend(String id, Treatment treatment) {
        Claim claim = ClaimObjects.of(desk.data().claims().orElseThrow().asRead(), Integer.parseInt(id) - 1);
        claim.setTreatment(treatment);
        desk.study.getAmendments().getClaims().add(claim);
        return claim;
    }

    private void type(int development, double value, String segment) {
        TypedFactor factor = FACTORY.createTypedFactor();
        factor.setDevelopment(development);
        factor.setFactor(value);
        factor.setSegment(segment);
        desk.study.getFactors().getTypedFactors().add(factor);
    }
}
