package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.analysis.internal.Desk.assertColumn;
import static org.runoff.analysis.internal.Desk.total;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runoff.core.method.Triangle;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.Basis;
import org.runoff.model.internal.study.BootstrapRow;
import org.runoff.model.internal.study.BootstrapRun;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.MethodBootstrap;
import org.runoff.model.internal.study.ReserveRow;
import org.runoff.model.internal.study.ReserveRun;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.TriangleMeasure;
import org.runoff.model.internal.study.TypedFactor;

class TriangleStudyTest {

    private static final double EXACT = 1e-9;

    @TempDir
    Path folder;

    @Test
    void aPastedTriangleNeedsNoFile() {
        Desk desk = Desk.withTriangle(folder);
        DataSource source = desk.study.getSources().getFirst();
        source.setPath(null);
        source.getLines().addAll(Desk.TRIANGLE.replace(',', '\t').lines().toList());

        assertEquals(Desk.RESERVE, desk.total().getReserve(), EXACT);
    }

    @Test
    void anEarlierValuationDateHidesTheLaterDiagonals() {
        Desk desk = Desk.withTriangle(folder);
        desk.study.getValuation().setDate(LocalDate.of(2018, 12, 31));

        assertColumn(desk.reserve().getRows(), ReserveRow::getReserve, 0, 120, 120);

        desk.study.getValuation().setDate(LocalDate.of(2019, 6, 30));
        desk.assertRefused(Task.RESERVE, "The latest ends on 2019-12-31");
    }

    @Test
    void anIncurredTriangleBesideThePaidOneGivesTheUnpaidUltimate() {
        Desk desk = Desk.withTriangle(folder);
        desk.addTriangle(TriangleMeasure.INCURRED, "origin,1,2,3\n2017,180,210,200\n2018,360,420,\n2019,540,,\n");
        desk.study.getValuation().setBasis(Basis.INCURRED);

        assertColumn(desk.reserve().getRows(), ReserveRow::getReserve, 0, 60, 260, 320);
    }

    @Test
    void schnieperRunsFromItsTwoTrianglesAndExposures() {
        Desk desk = new Desk(folder).using("schnieper");
        desk.addTriangle(TriangleMeasure.NEW_CLAIMS, "origin,1,2\n2018,100,130\n2019,200,\n");
        desk.addTriangle(TriangleMeasure.OLD_CLAIMS, "origin,1,2\n2018,0,50\n2019,0,\n");
        desk.add(SourceKind.EXPOSURES, "exposures.csv", "origin,exposure\n2018,10\n2019,40\n");

        assertEquals(40 * 30 / 10 + 200 * 0.5, desk.total().getReserve(), EXACT);
    }

    @Test
    void trianglesOfOtherPeriodsAreRefused() {
        Desk desk = Desk.withTriangle(folder);
        desk.addTriangle(TriangleMeasure.REPORTED_COUNTS, "origin,1,2,3\n2016,2,2,2\n2017,2,2,\n2018,2,,\n");

        desk.assertRefused(Task.RESERVE, "differs from the first");
    }

    @Test
    void whatNeedsClaimsIsRefusedOrFailsAlone() {
        Desk desk = Desk.withTriangle(folder).using("rdc", "chain-ladder");
        ReserveRun run = (ReserveRun) desk.run(Task.RESERVE);
        assertTrue(run.getMethods().getFirst().getFailure().contains("which this data lacks"));
        assertEquals(Desk.RESERVE, total(run.getMethods().getLast().getRows()).getReserve(), EXACT);

        desk.assertRefused(Task.BICH, "needs individual claims");
        desk.study.getValuation().setLargeClaimThreshold(100.0);
        desk.assertRefused(Task.RESERVE, "applies to claims");
    }

    @Test
    void aBootstrapOfClaimsEqualsThatOfTheirTriangle() {
        Desk claims = Desk.withExample(folder, 3, 3000).using("chain-ladder");
        Triangle paid = claims.data().whole().known().paid();
        Desk triangle = new Desk(folder).using("chain-ladder");
        StringBuilder text = new StringBuilder("origin,development,value\n");
        for (int origin = 0; origin < paid.origins(); origin++) {
            for (int development = 0; development < paid.age(origin); development++) {
                text.append("%d,%d,%s\n"
                        .formatted(origin + 1, development + 1, Numbers.text(paid.cumulative(origin, development))));
            }
        }
        triangle.addTriangle(TriangleMeasure.PAID, text.toString());

        BootstrapRow expected = total(bootstrap(triangle).getRows());
        BootstrapRow found = total(bootstrap(claims).getRows());

        assertTrue(expected.getRmsep() > 0);
        assertEquals(expected.getRmsep(), found.getRmsep(), 1e-6);
        assertArrayEquals(
                expected.getPercentiles().toArray(), found.getPercentiles().toArray(), 1e-6);
    }

    @Test
    void segmentsAreBootstrappedApartAndAddedAsIndependent() {
        Desk desk = Desk.withExample(folder, 4, 6000).using("chain-ladder");
        desk.study.getSegmentation().getColumns().add("segment");

        List<BootstrapRow> totals =
                bootstrap(desk).getRows().stream().filter(Rows::isTotal).toList();

        assertEquals(3, totals.size());
        assertEquals(
                Math.hypot(totals.get(1).getRmsep(), totals.get(2).getRmsep()),
                totals.get(0).getRmsep(),
                1e-6);
        assertNull(totals.get(0).getPercentiles());
    }

    private static MethodBootstrap bootstrap(Desk desk) {
        desk.study.getBootstrap().setRepetitions(300);
        MethodBootstrap method =
                ((BootstrapRun) desk.run(Task.BOOTSTRAP)).getMethods().getFirst();
        assertNull(method.getFailure());
        return method;
    }

    @ParameterizedTest
    @CsvSource({"'12,24,36', 2019-12-31", "'6,18,30', 2019-06-30", "'15,27,39', 2020-03-31", "'0,12,24', 2019-12-31"})
    void theAgesDateTheLatestDiagonal(String ages, LocalDate expected) {
        Desk desk = new Desk(folder);
        desk.addTriangle(TriangleMeasure.PAID, Desk.TRIANGLE.replace("origin,1,2,3", "origin," + ages));

        assertEquals(expected, desk.data().summary().getValuationDate());
    }

    @Test
    void twoFactorsForOnePeriodAreRefused() {
        Desk desk = Desk.withTriangle(folder);
        for (double value : new double[] {1.5, 2}) {
            TypedFactor factor = Studies.FACTORY.createTypedFactor();
            factor.setDevelopment(1);
            factor.setFactor(value);
            desk.study.getFactors().getTypedFactors().add(factor);
        }

        desk.assertRefused(Task.RESERVE, "Two factors are typed from development period 1");
    }
}
