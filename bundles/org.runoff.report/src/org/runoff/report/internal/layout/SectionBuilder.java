package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.report.internal.content.Block;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.content.Series;

/** Puts a section together, and leaves out the tables, charts and sentences that have nothing to show. */
final class SectionBuilder {
    private final String title;
    private final boolean essential;
    private final List<Block> blocks = new ArrayList<>();

    private SectionBuilder(String title, boolean essential) {
        this.title = title;
        this.essential = essential;
    }

    static SectionBuilder essential(String title) {
        return new SectionBuilder(title, true);
    }

    static SectionBuilder detail(String title) {
        return new SectionBuilder(title, false);
    }

    /** The sections that have any content. */
    static List<Section> build(SectionBuilder... builders) {
        return Stream.of(builders)
                .filter(builder -> !builder.blocks.isEmpty())
                .map(builder -> new Section(builder.title, builder.essential, builder.blocks))
                .toList();
    }

    SectionBuilder add(TableBuilder table) {
        table.build().ifPresent(blocks::add);
        return this;
    }

    SectionBuilder add(ReportChart chart) {
        List<Series> drawn = chart.series().stream()
                .filter(series -> !series.points().isEmpty())
                .toList();
        if (!drawn.isEmpty()) {
            blocks.add(new ReportChart(chart.title(), chart.caption(), chart.x(), chart.y(), drawn, chart.markers()));
        }
        return this;
    }

    SectionBuilder add(Notice.Severity severity, @Nullable String text) {
        if (text != null && !text.isBlank()) {
            blocks.add(new Notice(severity, text));
        }
        return this;
    }

    SectionBuilder finding(@Nullable String text) {
        return add(Notice.Severity.FINDING, text);
    }
}
