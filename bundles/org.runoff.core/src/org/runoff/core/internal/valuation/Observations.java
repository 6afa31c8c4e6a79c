package org.runoff.core.internal.valuation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.periods.Timeline;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.KnownClaims;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.SettledHistory;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;

/** Immutable {@link KnownData}, put together part by part. */
public final class Observations implements KnownData {
    private Triangle paid;
    private Map<Measure, Triangle> triangles = Map.of();
    private Map<Volume, double[]> volumes = Map.of();
    private Optional<ObservedClaims> claims = Optional.empty();
    private Optional<SettledHistory> history = Optional.empty();
    private FactorSelections selections = FactorSelections.NONE;
    private Timeline timeline = Timeline.NUMBERED_YEARS;
    private int tailPeriods;

    private Observations(Triangle paid) {
        this.paid = paid;
    }

    /** A paid triangle and nothing else. */
    public static Observations of(Triangle paid) {
        return new Observations(paid);
    }

    /** Claims, with all the triangles that they sum to. */
    public static Observations of(ObservedClaims claims) {
        ClaimTriangles sums = claims.triangles();
        Observations data = of(sums.paid()).withClaims(claims);
        for (Measure measure : Measure.values()) {
            data = data.with(measure, sums.of(measure));
        }
        return data;
    }

    /** The same data around another paid triangle of the same shape, such as a resampled one. */
    public Observations withPaid(Triangle other) {
        Observations copy = copy();
        copy.paid = requireSameShape(other);
        return copy;
    }

    public Observations with(Measure measure, Triangle triangle) {
        Observations copy = copy();
        copy.triangles = new EnumMap<>(Measure.class);
        copy.triangles.putAll(triangles);
        copy.triangles.put(measure, requireSameShape(triangle));
        return copy;
    }

    public Observations with(Volume volume, double[] byOrigin) {
        if (byOrigin.length != paid.origins()) {
            throw new IllegalArgumentException("Expected " + paid.origins() + " volumes, not " + byOrigin.length);
        }
        Observations copy = copy();
        copy.volumes = new EnumMap<>(Volume.class);
        copy.volumes.putAll(volumes);
        copy.volumes.put(volume, byOrigin.clone());
        return copy;
    }

    public Observations withClaims(ObservedClaims observed) {
        Observations copy = copy();
        copy.claims = Optional.of(observed);
        return copy;
    }

    public Observations withHistory(SettledHistory settled) {
        Observations copy = copy();
        copy.history = Optional.of(settled);
        return copy;
    }

    public Observations withSelections(FactorSelections chosen) {
        Observations copy = copy();
        copy.selections = chosen;
        return copy;
    }

    public Observations withTail(int periods) {
        Observations copy = copy();
        copy.tailPeriods = periods;
        return copy;
    }

    public Observations withTimeline(Timeline periods) {
        Observations copy = copy();
        copy.timeline = periods;
        return copy;
    }

    /** Another triangle and nothing else, under this data's selections, tail and timeline: the start of an image. */
    public Observations restart(Triangle otherPaid) {
        return of(otherPaid).withSelections(selections).withTail(tailPeriods).withTimeline(timeline);
    }

    private Observations copy() {
        Observations copy = new Observations(paid);
        copy.triangles = triangles;
        copy.volumes = volumes;
        copy.claims = claims;
        copy.history = history;
        copy.selections = selections;
        copy.timeline = timeline;
        copy.tailPeriods = tailPeriods;
        return copy;
    }

    private Triangle requireSameShape(Triangle other) {
        if (!other.hasShapeOf(paid)) {
            throw new InputException("The triangles differ in shape. Give each the same origins and the same ages.");
        }
        return other;
    }

    /** The claims with their rows, which methods do not see. */
    public Optional<ObservedClaims> observedClaims() {
        return claims;
    }

    @Override
    public Triangle paid() {
        return paid;
    }

    @Override
    public Optional<Triangle> triangle(Measure measure) {
        return Optional.ofNullable(triangles.get(measure));
    }

    @Override
    public Optional<double[]> volumes(Volume volume) {
        return Optional.ofNullable(volumes.get(volume)).map(double[]::clone);
    }

    @Override
    public Optional<KnownClaims> claims() {
        return claims.map(KnownClaims.class::cast);
    }

    @Override
    public Optional<SettledHistory> history() {
        return history;
    }

    @Override
    public FactorSelections selections() {
        return selections;
    }

    @Override
    public int tailPeriods() {
        return tailPeriods;
    }

    @Override
    public int developmentsPerYear() {
        return timeline.developmentGrain().periodsPerYear();
    }

    @Override
    public int developmentsPerOrigin() {
        return timeline.originGrain().months() / timeline.developmentGrain().months();
    }

    @Override
    public String originLabel(int origin) {
        return timeline.originLabel(origin);
    }
}
