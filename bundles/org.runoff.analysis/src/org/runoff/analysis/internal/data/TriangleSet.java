package org.runoff.analysis.internal.data;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.analysis.internal.claims.Grains;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.periods.Grain;
import org.runoff.core.internal.periods.Timeline;
import org.runoff.core.method.Triangle;
import org.runoff.io.internal.Option;
import org.runoff.io.internal.triangles.TriangleImport;
import org.runoff.io.internal.triangles.TriangleReader;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.TriangleMeasure;

/**
 * A study's triangles, which all have the same claim periods and ages.
 *
 * @param firstOrigin the month in which the first claim period starts, if the labels tell
 */
record TriangleSet(Map<TriangleMeasure, Triangle> triangles, Timeline timeline, Optional<YearMonth> firstOrigin) {

    static TriangleSet read(Inputs inputs) {
        Map<TriangleMeasure, Triangle> triangles = new EnumMap<>(TriangleMeasure.class);
        List<TriangleImport> imports = new ArrayList<>();
        for (DataSource source : Studies.sources(inputs.study(), SourceKind.TRIANGLE)) {
            TriangleImport read = read(inputs, source);
            inputs.record(read.report(), List.of(source));
            imports.add(read);
            requireAlike(imports.getFirst(), read, source);
            if (triangles.containsKey(source.getMeasure())) {
                throw new InputException("The study has two triangles of " + source.getMeasure() + ". Keep one.");
            }
            triangles.put(source.getMeasure(), read.triangle());
        }
        return new TriangleSet(
                triangles, imports.getFirst().timeline(), imports.getFirst().firstOrigin());
    }

    private static TriangleImport read(Inputs inputs, DataSource source) {
        DataSource stated = EcoreUtil.copy(source);
        Grains.of(inputs.study().getValuation().getGrain())
                .ifPresent(
                        grain -> stated.getOptions().addFirst(Studies.setting(Option.ORIGIN_GRAIN.id(), grain.id())));
        return source.getPath() == null
                ? TriangleReader.paste(Sources.inlineText(stated), Sources.options(stated))
                : TriangleReader.read(inputs.source(stated), inputs.progress());
    }

    private static void requireAlike(TriangleImport first, TriangleImport other, DataSource source) {
        if (!other.triangle().hasShapeOf(first.triangle()) || !other.timeline().equals(first.timeline())) {
            throw new InputException("The triangle of " + source.getMeasure() + " differs from the first one in its"
                    + " claim periods or their ages. Give every triangle the same ones.");
        }
    }

    Triangle shape() {
        return triangles.values().iterator().next();
    }

    /** The months from the start of the first claim period to the latest diagonal. */
    int months() {
        int last = shape().origins() - 1;
        return last * timeline.originGrain().months()
                + shape().age(last) * timeline.developmentGrain().months();
    }

    /** The last day of the latest diagonal. */
    Optional<LocalDate> date() {
        return firstOrigin.map(first -> first.plusMonths(months() - 1L).atEndOfMonth());
    }

    /** The same triangles, dated so that their latest diagonal ends in a month. */
    TriangleSet endingIn(YearMonth month) {
        return new TriangleSet(triangles, timeline, Optional.of(month.minusMonths(months() - 1L)));
    }

    LocalDate firstDay(int origin) {
        return firstOrigin
                .orElseThrow()
                .plusMonths((long) origin * timeline.originGrain().months())
                .atDay(1);
    }

    /** The triangles as they were some diagonals ago. */
    TriangleSet without(int diagonals) {
        int originMonths = timeline.originGrain().months();
        int developmentMonths = timeline.developmentGrain().months();
        // An origin that has reached the last column is older than its row shows.
        int[] ages = IntStream.range(0, shape().origins())
                .map(origin -> {
                    int age = shape().age(origin);
                    int elapsed = Math.max(age, (months() - origin * originMonths) / developmentMonths);
                    return Math.min(age, elapsed - diagonals);
                })
                .takeWhile(age -> age > 0)
                .toArray();
        if (ages.length == 0) {
            throw new InputException("The triangle does not reach that far back. Choose a later valuation.");
        }
        List<String> labels =
                IntStream.range(0, ages.length).mapToObj(timeline::originLabel).toList();
        return new TriangleSet(
                mapped((measure, triangle) -> cut(triangle, ages)),
                new Timeline(labels, timeline.originGrain(), timeline.developmentGrain()),
                firstOrigin);
    }

    private static Triangle cut(Triangle triangle, int[] ages) {
        double[][] rows = new double[ages.length][];
        for (int origin = 0; origin < ages.length; origin++) {
            int row = origin;
            rows[origin] = new double[ages[origin]];
            Arrays.setAll(rows[origin], development -> triangle.cumulative(row, development));
            if (!triangle.isKnown(origin, ages[origin] - 1)) {
                throw new InputException("The triangle's cells are unknown that far back. Choose a later valuation.");
            }
        }
        return Triangle.ofCumulative(rows);
    }

    /** The triangles of amounts at today's prices, where each increment falls in the middle of its period. */
    TriangleSet restated(PriceLevels index) {
        Set<TriangleMeasure> counts = Set.of(TriangleMeasure.REPORTED_COUNTS, TriangleMeasure.PAYMENT_COUNTS);
        return new TriangleSet(
                mapped((measure, triangle) -> counts.contains(measure) ? triangle : restated(triangle, index)),
                timeline,
                firstOrigin);
    }

    private Triangle restated(Triangle triangle, PriceLevels index) {
        Grain grain = timeline.developmentGrain();
        double[] increments = new double[triangle.origins() * triangle.developments()];
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0; development < triangle.age(origin); development++) {
                if (!triangle.isKnown(origin, development)) {
                    throw new InputException("A price index needs every increment, and claim period "
                            + timeline.originLabel(origin) + " has unknown cells. Leave that period or the index out.");
                }
                LocalDate first = firstDay(origin).plusMonths((long) development * grain.months());
                increments[origin * triangle.developments() + development] =
                        triangle.incremental(origin, development) * index.toToday(PriceLevels.middle(first, grain));
            }
        }
        return triangle.withIncrements(increments);
    }

    private Map<TriangleMeasure, Triangle> mapped(BiFunction<TriangleMeasure, Triangle, Triangle> change) {
        Map<TriangleMeasure, Triangle> changed = new EnumMap<>(TriangleMeasure.class);
        triangles.forEach((measure, triangle) -> changed.put(measure, change.apply(measure, triangle)));
        return changed;
    }
}
