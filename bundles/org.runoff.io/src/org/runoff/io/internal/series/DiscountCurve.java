package org.runoff.io.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.runoff.core.internal.Progress;
import org.runoff.io.internal.ImportReport;
import org.runoff.io.internal.Limits;
import org.runoff.io.internal.Role;
import org.runoff.io.internal.Source;

/** Yearly spot rates by term, shortest term first. */
public record DiscountCurve(List<Point> points, ImportReport report) {

    /** A term in years, and its yearly rate as a fraction. */
    public record Point(double years, double rate) {}

    /** A bare number up to this is a fraction, one from 1 up is a percentage, and between them it could be either. */
    private static final double LARGEST_FRACTION = 0.2;

    public DiscountCurve {
        points = List.copyOf(points);
    }

    public static DiscountCurve read(Source source, Progress progress) {
        Series series = Series.read(source, Role.TERM, Role.RATE, progress);
        double divisor = isInPercent(series) ? 100 : 1;
        List<Point> points = new ArrayList<>();
        series.sortedBy(label -> Term.years(label, series.keyHeader())).forEach((years, entry) -> {
            double rate = entry.value() / divisor;
            if (Math.abs(rate) >= 1 || years > Limits.TRIANGLE_PERIODS) {
                throw series.refusal(
                        entry,
                        "This is not a yearly rate for a term. Write the term in years, and 3.5% as 0.035 or 3.5%.");
            }
            points.add(new Point(years, rate));
        });
        return new DiscountCurve(points, series.table().log().report());
    }

    private static boolean isInPercent(Series series) {
        List<Series.Entry> entries = series.entries();
        if (entries.stream().anyMatch(Series.Entry::percent)) {
            entries.stream()
                    .filter(entry -> !entry.percent() && entry.value() != 0)
                    .findFirst()
                    .ifPresent(entry -> {
                        throw series.refusal(entry, "This rate has no % sign, but others have. Write all rates alike.");
                    });
            return true;
        }
        Series.Entry largest = Collections.max(entries, Comparator.comparingDouble(entry -> Math.abs(entry.value())));
        boolean percent = series.valueHeader().matches("(?i).*(%|percent|pct).*") || Math.abs(largest.value()) >= 1;
        if (!percent && Math.abs(largest.value()) > LARGEST_FRACTION) {
            throw series.refusal(
                    largest, "This rate could be a fraction or a percentage. Write the rates with a % sign.");
        }
        series.table()
                .infer(percent ? "The rates are percentages." : "The rates are fractions, so that 0.035 is 3.5%.");
        return percent;
    }
}
