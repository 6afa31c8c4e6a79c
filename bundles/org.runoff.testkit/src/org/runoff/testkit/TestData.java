package org.runoff.testkit;

import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.Measure;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;
import org.runoff.testkit.internal.InstalledMethods;

/** Immutable data of the author's own, on which to check a method's figures. */
public final class TestData {

    private final Observations data;

    private TestData(Observations data) {
        this.data = data;
    }

    /** A paid triangle and nothing else. */
    public static TestData of(Triangle paid) {
        return new TestData(Observations.of(paid));
    }

    /** This data with a further triangle of the same shape. */
    public TestData with(Measure measure, Triangle triangle) {
        return new TestData(data.with(measure, triangle));
    }

    /** This data with one figure for each claim period. */
    public TestData with(Volume volume, double... byOrigin) {
        return new TestData(data.with(volume, byOrigin));
    }

    /** This data with an actuary's choices of development factors. */
    public TestData with(FactorSelections selections) {
        return new TestData(data.withSelections(selections));
    }

    /**
     * Runs an installed method, which sees only the data that it declares. What it throws reaches the caller.
     *
     * @param spec the method's id and arguments, as on the command line
     */
    public Estimate estimate(String spec) {
        return InstalledMethods.bind(spec).estimate(data);
    }
}
