package org.runoff.report.internal.layout;

import static org.runoff.report.internal.layout.RowFields.CASE_RESERVES;
import static org.runoff.report.internal.layout.RowFields.DISCOUNTED;
import static org.runoff.report.internal.layout.RowFields.ESTIMATION_ERROR;
import static org.runoff.report.internal.layout.RowFields.IBNR;
import static org.runoff.report.internal.layout.RowFields.ONE_YEAR_RMSEP;
import static org.runoff.report.internal.layout.RowFields.PAID;
import static org.runoff.report.internal.layout.RowFields.PERIOD;
import static org.runoff.report.internal.layout.RowFields.PROCESS_ERROR;
import static org.runoff.report.internal.layout.RowFields.RBNS;
import static org.runoff.report.internal.layout.RowFields.RELATIVE_RMSEP;
import static org.runoff.report.internal.layout.RowFields.REPORTED;
import static org.runoff.report.internal.layout.RowFields.RESERVE;
import static org.runoff.report.internal.layout.RowFields.RMSEP;
import static org.runoff.report.internal.layout.RowFields.SEGMENT;
import static org.runoff.report.internal.layout.RowFields.ULTIMATE;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.EstimateRow;
import org.runoff.model.internal.study.MethodReserve;
import org.runoff.model.internal.study.ReserveRow;
import org.runoff.model.internal.study.ReserveRun;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.content.Series;

/** Each method's reserve, with its parts and its analytic errors. */
record ReserveLayout(ReserveRun run) implements RunLayout {

    @Override
    public String title() {
        return "Reserves";
    }

    @Override
    public List<MethodReserve> methods() {
        return run.getMethods();
    }

    @Override
    public List<Section> sections(@Nullable String segment) {
        Lineup<ReserveRow> lineup = Lineup.of(methods(), MethodReserve::getRows, segment);
        List<Field<? super ReserveRow>> totals =
                List.of(PAID, RESERVE, IBNR, RBNS, CASE_RESERVES, DISCOUNTED, RMSEP, RELATIVE_RMSEP, ONE_YEAR_RMSEP);
        return SectionBuilder.build(
                SectionBuilder.essential(SUMMARY)
                        .add(lineup.byMethod("Total reserve", totals).caption(Words.scope(run)))
                        .add(lineup.bySegment(List.of(RESERVE, RMSEP)))
                        .add(lineup.chartByPeriod("Reserve by claim period", Series.Style.BARS, RESERVE)),
                SectionBuilder.essential(BY_PERIOD)
                        .add(lineup.byPeriod("By claim period", List.of(REPORTED, PAID), List.of(RESERVE, RMSEP)))
                        .add(lineup.chartByPeriod("Root MSEP by claim period", Series.Style.LINE, RMSEP)),
                parts(lineup),
                SectionBuilder.detail("Prediction error")
                        .add(lineup.byPeriod(
                                        "Analytic errors",
                                        List.of(),
                                        List.of(RMSEP, RELATIVE_RMSEP, PROCESS_ERROR, ESTIMATION_ERROR, ONE_YEAR_RMSEP))
                                .caption("From each method's own formulas, which hold where its model does.")),
                CashFlowLayout.section(methods(), segment),
                ExhibitLayout.section(methods(), segment));
    }

    /** What the reserve is made of, and what it leads to. */
    static <R extends EstimateRow> SectionBuilder parts(Lineup<R> lineup) {
        return SectionBuilder.detail("Ultimates")
                .add(lineup.byPeriod(
                        "Reserves and ultimates",
                        List.of(PAID, CASE_RESERVES),
                        List.of(RESERVE, IBNR, RBNS, DISCOUNTED, ULTIMATE)));
    }

    @Override
    public Records records(boolean withSegments) {
        return Records.ofMethods(
                methods(),
                MethodReserve::getRows,
                withSegments,
                List.of(
                        PERIOD,
                        PAID,
                        RESERVE,
                        IBNR,
                        RBNS,
                        RMSEP,
                        ONE_YEAR_RMSEP,
                        SEGMENT,
                        REPORTED,
                        ULTIMATE,
                        PROCESS_ERROR,
                        ESTIMATION_ERROR,
                        CASE_RESERVES,
                        DISCOUNTED));
    }
}
