package org.runoff.io.internal.triangles;

import java.time.YearMonth;
import java.util.Optional;
import org.runoff.core.internal.periods.Timeline;
import org.runoff.core.method.Triangle;
import org.runoff.io.internal.ImportReport;

/**
 * A triangle, what its rows and columns stand for, and the report on how it was read.
 *
 * @param firstOrigin the month from which the oldest origin's development periods are counted, if the labels tell
 */
public record TriangleImport(
        Triangle triangle, Timeline timeline, Optional<YearMonth> firstOrigin, ImportReport report) {}
