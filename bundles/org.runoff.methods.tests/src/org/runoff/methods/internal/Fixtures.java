package org.runoff.methods.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.registry.MethodReport;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.Exhibit;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.PredictionError;
import org.runoff.core.method.Triangle;
import org.runoff.tests.support.SharedTriangles;

/** Runs the installed methods, and reads their answers. */
public final class Fixtures {
    private static final MethodCatalog CATALOG = MethodCatalog.installed();

    /** Its factors are 620/300, 570/500 and 1.05. */
    public static final Observations SMALL = cumulative("100 200 240 252; 120 300 330; 80 120; 150");

    private Fixtures() {}

    /** Rows of numbers, parted by semicolons. */
    public static double[][] rows(String text) {
        return Stream.of(text.split(";"))
                .map(row -> Stream.of(row.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    public static Observations cumulative(String text) {
        return Observations.of(Triangle.ofCumulative(rows(text)));
    }

    public static Observations shared(String file) {
        return Observations.of(Triangle.ofCumulative(SharedTriangles.rows(file)));
    }

    public static Estimate estimate(String spec, KnownData data) {
        return CATALOG.bind(spec).estimate(data);
    }

    public static MethodReport report(String spec, KnownData data) throws MethodFailure {
        return CATALOG.bind(spec).report(data);
    }

    public static double[] reserves(FuturePayments future) {
        return IntStream.range(0, future.known().origins())
                .mapToDouble(future::reserve)
                .toArray();
    }

    public static double[] reserves(String spec, KnownData data) {
        return reserves(estimate(spec, data).future());
    }

    public static double root(Optional<PredictionError> error) {
        return Math.sqrt(error.orElseThrow().totalMsep());
    }

    public static Exhibit exhibit(Estimate estimate, String title) {
        return estimate.exhibits().stream()
                .filter(exhibit -> exhibit.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    public static double[] column(Estimate estimate, String title, String name) {
        return exhibit(estimate, title).columns().stream()
                .filter(column -> column.name().equals(name))
                .flatMap(column -> column.values().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    public static void assertWarns(Estimate estimate, String words) {
        assertTrue(
                estimate.warnings().stream().anyMatch(warning -> warning.contains(words)),
                () -> "No '" + words + "' in " + estimate.warnings());
    }

    public static void assertRefuses(String spec, KnownData data, String words) {
        MethodFailure failure = assertThrows(MethodFailure.class, () -> report(spec, data));
        assertTrue(failure.isRefusal() && failure.getMessage().contains(words), failure::getMessage);
    }
}
