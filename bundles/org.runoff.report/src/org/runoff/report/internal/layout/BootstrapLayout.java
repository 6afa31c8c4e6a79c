package org.runoff.report.internal.layout;

import static org.runoff.report.internal.layout.RowFields.ESTIMATION_ERROR;
import static org.runoff.report.internal.layout.RowFields.P95;
import static org.runoff.report.internal.layout.RowFields.P99_5;
import static org.runoff.report.internal.layout.RowFields.PERIOD;
import static org.runoff.report.internal.layout.RowFields.PROCESS_ERROR;
import static org.runoff.report.internal.layout.RowFields.RELATIVE_RMSEP;
import static org.runoff.report.internal.layout.RowFields.RESERVE;
import static org.runoff.report.internal.layout.RowFields.RMSEP;
import static org.runoff.report.internal.layout.RowFields.SEGMENT;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.BootstrapRow;
import org.runoff.model.internal.study.BootstrapRun;
import org.runoff.model.internal.study.MethodBootstrap;
import org.runoff.model.internal.study.PredictiveRow;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.content.Series;

/** The bootstrap of a triangle around each method. */
record BootstrapLayout(BootstrapRun run) implements RunLayout {
    private static final Field<BootstrapRow> MEAN = RowFields.amount("mean", "Mean", BootstrapRow::getMean);
    private static final Field<BootstrapRow> UNDEFINED = Field.<BootstrapRow>of(
                    "Undefined repetitions", Kind.COUNT, BootstrapRow::getUndefined)
            .named("undefined");

    @Override
    public String title() {
        return "Bootstrap";
    }

    @Override
    public List<MethodBootstrap> methods() {
        return run.getMethods();
    }

    @Override
    public List<Section> sections(@Nullable String segment) {
        Lineup<BootstrapRow> lineup = Lineup.of(methods(), MethodBootstrap::getRows, segment);
        List<Field<? super BootstrapRow>> totals = List.of(RESERVE, MEAN, RMSEP, RELATIVE_RMSEP, P95, P99_5);
        SectionBuilder summary = SectionBuilder.essential(SUMMARY)
                .add(lineup.byMethod("Total reserve and its prediction error", totals)
                        .caption(Words.scope(run) + " Seed " + run.getSeed() + "."));
        for (MethodBootstrap method : methods()) {
            summary.add(new TableBuilder(
                            method.getLabel() + ": RBNS and IBNR",
                            PERIOD.headed("Part").column(Rows.ofSegment(method.getParts(), segment)))
                    .add("", Rows.ofSegment(method.getParts(), segment), totals));
        }
        return SectionBuilder.build(
                summary.add(schemes())
                        .add(lineup.bySegment(List.of(RESERVE, RMSEP)))
                        .add(outcomeChart(lineup)),
                SectionBuilder.essential(BY_PERIOD)
                        .add(lineup.byPeriod(
                                "By claim period",
                                List.of(),
                                List.of(RESERVE, RMSEP, PROCESS_ERROR, ESTIMATION_ERROR, P95, P99_5)))
                        .add(lineup.chartByPeriod("Root MSEP by claim period", Series.Style.LINE, RMSEP)),
                percentiles(lineup),
                ExhibitLayout.section(methods(), segment));
    }

    static <R extends PredictiveRow> ReportChart outcomeChart(Lineup<R> lineup) {
        return Charts.distributions(
                "Predictive distribution of the total",
                "A dashed line marks each reserve.",
                "Future payments",
                lineup,
                PredictiveRow::getDistribution,
                RESERVE);
    }

    private TableBuilder schemes() {
        return TableBuilder.listing(
                "Resampling",
                methods().stream().filter(method -> method.getFailure() == null).toList(),
                List.of(
                        Field.text("Method", MethodBootstrap::getLabel),
                        Field.<MethodBootstrap>text(
                                "Scheme", method -> method.getScheme().getLiteral()),
                        Field.of("Repetitions", Kind.COUNT, MethodBootstrap::getRepetitions),
                        Field.of("Dispersion", Kind.NUMBER, MethodBootstrap::getDispersion),
                        Field.of("Estimated power", Kind.RATIO, MethodBootstrap::getEstimatedPower)));
    }

    private static SectionBuilder percentiles(Lineup<BootstrapRow> lineup) {
        SectionBuilder section = SectionBuilder.detail("Percentiles");
        Percentiles.addByPeriod(
                section, "percentiles of the outcome", lineup, Kind.AMOUNT, BootstrapRow::getPercentiles);
        boolean anyUndefined = lineup.entries().stream()
                .flatMap(entry -> entry.rows().stream())
                .anyMatch(row -> row.getUndefined() > 0);
        return anyUndefined
                ? section.add(lineup.byPeriod("Repetitions that gave no value", List.of(), List.of(UNDEFINED)))
                : section;
    }

    @Override
    public Records records(boolean withSegments) {
        return Records.ofMethods(
                methods(),
                MethodBootstrap::getRows,
                withSegments,
                List.of(PERIOD, RESERVE, RMSEP, P95, P99_5, SEGMENT, MEAN, PROCESS_ERROR, ESTIMATION_ERROR, UNDEFINED));
    }
}
