package org.runoff.report.internal.layout;

import static org.runoff.report.internal.layout.BichFields.ANALYTIC_RMSEP;
import static org.runoff.report.internal.layout.BichFields.BIAS;
import static org.runoff.report.internal.layout.BichFields.RMSEP_HIGH;
import static org.runoff.report.internal.layout.BichFields.RMSEP_LOW;
import static org.runoff.report.internal.layout.BichFields.RUN_OFF_MEAN;
import static org.runoff.report.internal.layout.BichFields.RUN_OFF_P99_5;
import static org.runoff.report.internal.layout.RowFields.ONE_YEAR_RMSEP;
import static org.runoff.report.internal.layout.RowFields.P99_5;
import static org.runoff.report.internal.layout.RowFields.PAID;
import static org.runoff.report.internal.layout.RowFields.RELATIVE_RMSEP;
import static org.runoff.report.internal.layout.RowFields.REPORTED;
import static org.runoff.report.internal.layout.RowFields.RESERVE;
import static org.runoff.report.internal.layout.RowFields.RMSEP;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.BichRow;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.MethodBich;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.content.Series;

/** The methods' reserves and prediction errors on the same images. */
record BichLayout(BichRun run) implements RunLayout {

    @Override
    public String title() {
        return "BICH";
    }

    @Override
    public List<MethodBich> methods() {
        return run.getMethods();
    }

    @Override
    public List<Section> sections(@Nullable String segment) {
        Lineup<BichRow> lineup = Lineup.of(methods(), MethodBich::getRows, segment);
        BichDiagnostics diagnostics = new BichDiagnostics(run, lineup);
        return SectionBuilder.build(
                summary(lineup),
                SectionBuilder.essential(BY_PERIOD)
                        .add(lineup.byPeriod("By claim period", List.of(REPORTED, PAID), List.of(RESERVE, RMSEP)))
                        .add(errorChart(lineup)),
                ReserveLayout.parts(lineup),
                diagnostics.addPairs(errors(lineup)),
                percentiles(lineup),
                runOff(lineup),
                diagnostics.bias(),
                diagnostics.similarity(),
                diagnostics.images(),
                CashFlowLayout.section(methods(), segment),
                ExhibitLayout.section(methods(), segment));
    }

    private SectionBuilder summary(Lineup<BichRow> lineup) {
        boolean whole = lineup.segment() == null;
        SectionBuilder section = SectionBuilder.essential(SUMMARY)
                .finding(whole ? run.getRanking() : null)
                .add(lineup.byMethod("Total reserve and its prediction error", List.of(RESERVE, RMSEP))
                        .add("Its 95% interval", lineup.totals(), List.of(RMSEP_LOW, RMSEP_HIGH))
                        .add("", lineup.totals(), List.of(RELATIVE_RMSEP, BIAS, P99_5))
                        .caption(Words.scope(run) + Words.sampling(run.getRepetitions(), run.getSeed()) + acceptance()
                                + " Bias is the mean of outcome less reserve."))
                .add(BootstrapLayout.outcomeChart(lineup));
        if (whole) {
            BichDiagnostics.addSimilarityVerdict(section, run);
        }
        return section.add(lineup.byMethod(runOffTitle(), runOffFields()))
                .add(lineup.bySegment(List.of(RESERVE, RMSEP)));
    }

    private String acceptance() {
        if (run.getAttempts() <= run.getRepetitions()) {
            return "";
        }
        return String.format(
                Locale.ROOT,
                " The bounds accepted %.1f%% of %s.",
                100.0 * run.getRepetitions() / run.getAttempts(),
                Words.count(run.getAttempts(), "image"));
    }

    private static ReportChart errorChart(Lineup<BichRow> lineup) {
        List<Series> series = lineup.entries().stream()
                .map(entry -> new Series(
                        entry.label(),
                        Series.Style.LINE,
                        entry.colour(),
                        Charts.points(entry.periods(), RMSEP, RMSEP_LOW, RMSEP_HIGH)))
                .toList();
        return new ReportChart(
                "Root MSEP by claim period",
                "The bars are 95% intervals, which narrow as the repetitions grow.",
                lineup.periodAxis(),
                Axis.of(RMSEP.heading(), Kind.AMOUNT),
                series,
                List.of());
    }

    private static SectionBuilder errors(Lineup<BichRow> lineup) {
        return SectionBuilder.detail("Prediction error")
                .add(lineup.byPeriod(
                                "Root MSEP with its interval",
                                List.of(),
                                List.of(RMSEP, RMSEP_LOW, RMSEP_HIGH, RELATIVE_RMSEP, ANALYTIC_RMSEP))
                        .caption(
                                "Low and high bound the root MSEP with 95% confidence, by (6.5) of Rosenlund (2012)."));
    }

    private static SectionBuilder percentiles(Lineup<BichRow> lineup) {
        TableBuilder totals = Percentiles.table("Percentiles of the total outcome")
                .caption("The true percentile is below the bound with 95% confidence; a bound is missing where the"
                        + " repetitions are too few for it. Q is outcome over reserve, and is missing where the"
                        + " reserve is near zero.");
        for (Lineup.Entry<BichRow> entry : lineup.entries()) {
            BichRow total = entry.total();
            Stream.of(
                            Percentiles.column("Outcome", Kind.AMOUNT, total.getPercentiles()),
                            Percentiles.column("Upper bound", Kind.AMOUNT, total.getPercentileBounds()),
                            Percentiles.column("Q", Kind.RATIO, total.getRatioPercentiles()))
                    .forEach(column -> totals.add(column.inGroup(entry.label())));
        }
        SectionBuilder section = SectionBuilder.detail("Percentiles").add(totals);
        Percentiles.addByPeriod(section, "percentiles of the outcome", lineup, Kind.AMOUNT, BichRow::getPercentiles);
        Percentiles.addByPeriod(section, "their upper bounds", lineup, Kind.AMOUNT, BichRow::getPercentileBounds);
        Percentiles.addByPeriod(section, "percentiles of Q", lineup, Kind.RATIO, BichRow::getRatioPercentiles);
        return section;
    }

    private SectionBuilder runOff(Lineup<BichRow> lineup) {
        TableBuilder totals = Percentiles.table("Percentiles of the total run-off loss");
        lineup.entries()
                .forEach(entry -> totals.add(Percentiles.column(
                        entry.label(), Kind.AMOUNT, entry.total().getRunOffPercentiles())));
        return SectionBuilder.detail("Run-off risk")
                .add(lineup.byPeriod(runOffTitle(), List.of(), runOffFields())
                        .caption("The loss is what is paid meanwhile, plus the reserve then, less the reserve now."))
                .add(totals)
                .add(Charts.distributions(
                        "Distribution of the total run-off loss",
                        "A dashed line marks each 99.5th percentile.",
                        "Run-off loss",
                        lineup,
                        BichRow::getRunOffDistribution,
                        RUN_OFF_P99_5));
    }

    private List<Field<? super BichRow>> runOffFields() {
        return run.getRunOffPeriods() == null
                ? List.of()
                : List.of(RUN_OFF_MEAN, ONE_YEAR_RMSEP.headed(RMSEP.heading()), RUN_OFF_P99_5);
    }

    private String runOffTitle() {
        PeriodGrain grain =
                run.getData() == null ? PeriodGrain.INFERRED : run.getData().getGrain();
        return "Run-off result after " + Words.periods(Objects.requireNonNullElse(run.getRunOffPeriods(), 0), grain);
    }

    @Override
    public Records records(boolean withSegments) {
        return Records.ofMethods(methods(), MethodBich::getRows, withSegments, BichFields.RECORD);
    }
}
