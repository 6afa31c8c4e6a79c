package org.runoff.io.internal.series;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.periods.Grain;
import org.runoff.io.internal.ImportReport;
import org.runoff.io.internal.Role;
import org.runoff.io.internal.Source;
import org.runoff.io.internal.columns.PeriodAxis;

/**
 * The price level over time. A level holds from the start of its period until the next level starts.
 *
 * @param levels the levels by the day on which each starts
 * @param lastDay the end of the last level's period
 */
public record PriceIndex(String file, NavigableMap<LocalDate, Double> levels, LocalDate lastDay, ImportReport report) {

    /** A larger step is a misread mark, a change of base year, or a rate in place of a level. */
    private static final double LARGEST_STEP = 5;

    public PriceIndex {
        levels = Collections.unmodifiableNavigableMap(new TreeMap<>(levels));
    }

    public static PriceIndex read(Source source, Progress progress) {
        Series series = Series.read(source, Role.DATE, Role.INDEX, progress);
        PeriodAxis axis = series.axis();
        if (!axis.isDated()) {
            throw series.refusal(
                    series.entries().get(0), "The index must be dated. Label it as in 2009, 2009Q1 or 2009-03.");
        }
        Grain grain = axis.grain();
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        series.sortedBy(label -> axis.start(label, grain)).forEach((month, entry) -> {
            double step =
                    levels.isEmpty() ? 1 : entry.value() / levels.lastEntry().getValue();
            if (entry.percent() || entry.value() <= 0 || Math.max(step, 1 / step) > LARGEST_STEP) {
                throw series.refusal(
                        entry,
                        "This is not a price level near the one before it. Give positive levels on"
                                + " one base, such as 100 and 103.5, not rates of change.");
            }
            levels.put(month.atDay(1), entry.value());
        });
        LocalDate lastDay = levels.lastKey().plusMonths(grain.months()).minusDays(1);
        series.table()
                .infer("The index has a level for each " + grain.id() + " from " + levels.firstKey() + " to " + lastDay
                        + ".");
        return new PriceIndex(
                source.name(), levels, lastDay, series.table().log().report());
    }

    public LocalDate firstDay() {
        return levels.firstKey();
    }

    /** The level on a day. After {@link #lastDay()} it is the last level. */
    public double levelOn(LocalDate day) {
        Map.Entry<LocalDate, Double> level = levels.floorEntry(day);
        if (level == null) {
            throw new InputException(file + " starts on " + firstDay() + ", but prices are needed from " + day
                    + ". Extend the index back to that date.");
        }
        return level.getValue();
    }
}
