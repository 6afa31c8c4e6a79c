package org.runoff.testkit.internal;

import static org.runoff.testkit.internal.Portfolio.ORDINARY;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;

/** Data that real files and resampled images do hold, and that tempts a method to divide by zero. */
public enum AwkwardPortfolio {
    ONE_PERIOD(ORDINARY.withPeriods(1)),
    TWO_PERIODS(ORDINARY.withPeriods(2)),
    THREE_PERIODS(ORDINARY.withPeriods(3)),
    ONE_CLAIM_A_PERIOD(ORDINARY.withClaims(period -> 1)),
    NO_CLAIMS(ORDINARY.withClaims(period -> period < 0 ? 50 : 0)),
    AN_EMPTY_OLDEST_PERIOD(ORDINARY.withClaims(period -> period == 0 ? 0 : 50)),
    AN_EMPTY_NEWEST_PERIOD(ORDINARY.withClaims(period -> period == 5 ? 0 : 50)),
    CLAIMS_THAT_CLOSE_AT_ONCE(ORDINARY.withSlowness(0)),
    CLAIMS_THAT_ARE_ALL_LATE(ORDINARY.withSlowness(1)),
    NOTHING_PAID(ORDINARY.withAmounts((period, development, amount) -> 0)),
    NOTHING_PAID_AT_FIRST(ORDINARY.withAmounts((period, development, amount) -> development == 0 ? 0 : amount)),
    EQUAL_PAYMENTS(ORDINARY.withAmounts((period, development, amount) -> 100)),
    RECOVERIES(ORDINARY.withAmounts((period, development, amount) -> development == 3 ? -amount : amount)),
    A_NEGATIVE_PERIOD(ORDINARY.withAmounts((period, development, amount) -> period == 2 ? -amount : amount)),
    HUGE_AMOUNTS(ORDINARY.withAmounts((period, development, amount) -> amount * 1e12)),
    TINY_AMOUNTS(ORDINARY.withAmounts((period, development, amount) -> amount * 1e-9)),
    MORE_ORIGINS_THAN_DEVELOPMENTS(new double[][] {{10, 18, 21}, {12, 20, 25}, {9, 17, 20}, {11, 21}, {13}}),
    FEWER_ORIGINS_THAN_DEVELOPMENTS(new double[][] {{10, 18, 21, 23, 24}, {12, 20, 25, 26}, {9, 17, 20}}),
    UNKNOWN_EARLY_CELLS(new double[][] {{Double.NaN, Double.NaN, 21, 23}, {Double.NaN, 20, 25}, {9, 17}, {11}});

    private final Supplier<KnownData> data;

    AwkwardPortfolio(Portfolio portfolio) {
        data = () -> portfolio.data(1, 0);
    }

    AwkwardPortfolio(double[][] cumulative) {
        data = () -> withEverything(Triangle.ofCumulative(cumulative));
    }

    private static KnownData withEverything(Triangle paid) {
        double[] volumes = new double[paid.origins()];
        Arrays.fill(volumes, 30);
        Observations data = Observations.of(paid);
        for (Volume volume : Volume.values()) {
            data = data.with(volume, volumes);
        }
        for (Measure measure : Measure.values()) {
            data = data.with(measure, paid);
        }
        return data;
    }

    public String description() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public KnownData data() {
        return data.get();
    }
}
