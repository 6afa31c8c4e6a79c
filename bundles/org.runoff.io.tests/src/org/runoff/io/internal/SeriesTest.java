package org.runoff.io.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.Progress;
import org.runoff.io.internal.series.DiscountCurve;
import org.runoff.io.internal.series.PeriodValues;
import org.runoff.io.internal.series.PriceIndex;

class SeriesTest extends Reading {

    private double[] premiums(String text, String... labels) {
        return PeriodValues.read(file(text), Role.PREMIUM, Progress.NONE).forPeriods(List.of(labels));
    }

    private List<DiscountCurve.Point> curve(String text) {
        return DiscountCurve.read(file(text), Progress.NONE).points();
    }

    @Test
    void premiumsAreMatchedByDate() {
        assertArrayEquals(
                new double[] {2000.5, 30},
                premiums("Year;Earned premium\n2011;30\n2009;10\n2010;2.000,50\n", "2010", "2011"));
        String halves = "period,x\n2009H1,1\n2009H2,2\n2010H1,4\n2010H2,8\n";
        assertArrayEquals(new double[] {3, 12}, premiums(halves, "2009", "2010"));
        assertArrayEquals(new double[] {6}, premiums(halves, "2009-07/2010-06"));
        assertRefused(() -> premiums(halves, "2010", "2011"), "claim period 2011");
        assertRefused(() -> premiums(halves, "2009-Q1"), "claim period 2009-Q1");
    }

    @Test
    void numberedPremiumsAreMatchedInOrder() {
        assertArrayEquals(new double[] {10, 20}, premiums("2,20\n1,10\n", "2009", "2010"));
        assertRefused(() -> premiums("1,10\n2,20\n3,30\n", "2009", "2010"), "2 claim periods", "has 3");
    }

    @Test
    void aPeriodHasOnePremium() {
        assertArrayEquals(new double[] {10}, premiums("year,premium\n2009,10\n2009,10\n", "2009"));
        assertRefused(() -> premiums("year,premium\n2009,10\n2009,11\n", "2009"), "line 3", "line 2", "--where");
    }

    @Test
    void aPriceLevelHoldsForItsPeriod() {
        PriceIndex index = PriceIndex.read(file("date,CPI\n31/03/2009,1.000\n30/06/2009,1.025\n"), Progress.NONE);
        assertEquals(1, index.levelOn(LocalDate.of(2009, 1, 1)));
        assertEquals(1.025, index.levelOn(LocalDate.of(2009, 4, 1)));
        assertEquals(LocalDate.of(2009, 6, 30), index.lastDay());
        assertRefused(() -> index.levelOn(LocalDate.of(2008, 12, 31)), "starts on 2009-01-01");
    }

    @Test
    void whatIsNoPriceLevelIsRefused() {
        for (String second : List.of("3%", "-1", "\"1,025\"")) {
            assertRefused(
                    () -> PriceIndex.read(file("year,index\n2009,998\n2010," + second + "\n"), Progress.NONE),
                    "line 3");
        }
    }

    @Test
    void ratesAreFractionsOrPercentages() {
        List<DiscountCurve.Point> expected =
                List.of(new DiscountCurve.Point(0.5, 0.005), new DiscountCurve.Point(2, 0.025));
        assertEquals(expected, curve("term,rate\n2,0.025\n0.5,0.005\n"));
        assertEquals(expected, curve("Maturity;Spot rate\n6M;0,5 %\n2Y;2,5 %\n"));
        assertEquals(expected, curve("months,yield\n6,0.5\n24,2.5\n"));
        assertRefused(() -> curve("term,rate\n1,0.5\n"), "line 2", "% sign");
        assertRefused(() -> curve("term,rate\n1,2%\n2,0.03\n"), "line 3", "% sign");
    }
}
