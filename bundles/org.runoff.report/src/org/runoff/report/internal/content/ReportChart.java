package org.runoff.report.internal.content;

import java.util.List;

/**
 * A chart of some series on two axes.
 *
 * @param caption how to read it; may be empty
 * @param markers vertical lines across the plot
 */
public record ReportChart(String title, String caption, Axis x, Axis y, List<Series> series, List<Marker> markers)
        implements Block {

    /** A named place on the x axis, with its colour's number in the {@link Palette}. */
    public record Marker(String name, double x, int colour) {}

    public ReportChart {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
    }
}
