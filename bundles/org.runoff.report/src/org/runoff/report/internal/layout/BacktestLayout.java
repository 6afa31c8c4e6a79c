package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.BacktestRow;
import org.runoff.model.internal.study.BacktestRun;
import org.runoff.model.internal.study.MethodBacktest;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.Palette;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.content.Series;

/** What each method predicted at earlier dates, against what was then paid. */
record BacktestLayout(BacktestRun run) implements RunLayout {
    private static final Field<BacktestRow> VALUATION = Field.<BacktestRow>text(
                    "Valuation", row -> ((MethodBacktest) row.eContainer()).getValuation())
            .named("valuation");
    private static final Field<BacktestRow> PREDICTED =
            RowFields.amount("predicted", "Predicted", BacktestRow::getPredicted);
    private static final Field<BacktestRow> ACTUAL = RowFields.amount("actual", "Actual", BacktestRow::getActual);
    private static final Field<BacktestRow> MISS = Field.amount("Excess", BacktestLayout::miss);
    private static final Field<BacktestRow> RELATIVE_MISS =
            Field.share("% of predicted", BacktestLayout::miss, BacktestRow::getPredicted);
    private static final Field<BacktestRow> PERCENTILE =
            Field.of("Percentile", Kind.PERCENT, row -> Field.orNaN(row.getPercentile()) / 100);
    private static final Field<BacktestRow> BEYOND =
            RowFields.amount("paid_beyond", "Paid beyond", BacktestRow::getPaidBeyond);

    private static double miss(BacktestRow row) {
        return row.getActual() - row.getPredicted();
    }

    @Override
    public String title() {
        return "Back-test";
    }

    @Override
    public List<MethodBacktest> methods() {
        return run.getMethods();
    }

    @Override
    public List<Section> sections(@Nullable String segment) {
        Map<String, List<MethodBacktest>> byDate = methods().stream()
                .collect(Collectors.groupingBy(MethodBacktest::getValuation, LinkedHashMap::new, Collectors.toList()));
        SectionBuilder summary = SectionBuilder.essential(SUMMARY);
        // With many dates, the totals are what a reader wants first.
        SectionBuilder periods =
                byDate.size() == 1 ? SectionBuilder.essential(BY_PERIOD) : SectionBuilder.detail(BY_PERIOD);
        Lineup<BacktestRow> all = Lineup.of(methods(), MethodBacktest::getRows, segment);
        summary.add(all.byMethod(
                        "Predicted against actual",
                        List.of(VALUATION, PREDICTED, ACTUAL, MISS, RELATIVE_MISS, PERCENTILE, BEYOND))
                .caption("Both cover only the cells that the data has since shown. The excess is actual less"
                        + " predicted, and the percentile is the actual amount's place in the predictive distribution."
                        + " Paid beyond came after the last development period, and is in neither."));
        byDate.forEach((date, results) -> {
            Lineup<BacktestRow> lineup = Lineup.of(results, MethodBacktest::getRows, segment);
            periods.add(lineup.byPeriod(
                            "By claim period, as of " + date, List.of(ACTUAL, BEYOND), List.of(PREDICTED, PERCENTILE)))
                    .add(periodChart(date, lineup));
        });
        return SectionBuilder.build(
                byDate.size() > 1 ? summary.add(dateChart(List.copyOf(byDate.keySet()), all)) : summary, periods);
    }

    private static ReportChart periodChart(String date, Lineup<BacktestRow> lineup) {
        List<Series> series = new ArrayList<>(lineup.series(Series.Style.BARS, PREDICTED));
        lineup.entries().stream()
                .findFirst()
                .ifPresent(entry -> series.add(new Series(
                        "Actual", Series.Style.BARS, Palette.NEUTRAL, Charts.points(entry.periods(), ACTUAL))));
        return new ReportChart(
                "Predicted and actual, as of " + date,
                "",
                lineup.periodAxis(),
                Axis.of("Payments", Kind.AMOUNT),
                series,
                List.of());
    }

    private ReportChart dateChart(List<String> dates, Lineup<BacktestRow> all) {
        List<Series> series = new ArrayList<>();
        for (String label :
                methods().stream().map(MethodResult::getLabel).distinct().toList()) {
            List<Series.Point> points = all.entries().stream()
                    .filter(entry -> entry.label().equals(label))
                    .map(entry -> new Series.Point(
                            dates.indexOf(methods().get(entry.colour()).getValuation()),
                            RELATIVE_MISS.value(entry.total())))
                    .toList();
            series.add(new Series(label, Series.Style.LINE, series.size(), points));
        }
        return new ReportChart(
                "Actual less predicted, by valuation",
                "Above zero, more was paid than the method predicted.",
                Axis.of("Valuation", dates),
                Axis.of(RELATIVE_MISS.heading(), Kind.PERCENT),
                series,
                List.of());
    }

    @Override
    public Records records(boolean withSegments) {
        return Records.ofMethods(
                methods(),
                MethodBacktest::getRows,
                withSegments,
                List.of(
                        RowFields.PERIOD,
                        PREDICTED,
                        ACTUAL,
                        RowFields.SEGMENT,
                        VALUATION,
                        Field.<BacktestRow>of("", Kind.NUMBER, BacktestRow::getPercentile)
                                .named("percentile"),
                        BEYOND,
                        RowFields.<BacktestRow>amount("reserve", "", BacktestRow::getReserve)));
    }
}
