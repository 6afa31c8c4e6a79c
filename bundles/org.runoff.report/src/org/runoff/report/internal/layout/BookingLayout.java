package org.runoff.report.internal.layout;

import static org.runoff.report.internal.layout.RowFields.DISCOUNTED;
import static org.runoff.report.internal.layout.RowFields.P95;
import static org.runoff.report.internal.layout.RowFields.P99_5;
import static org.runoff.report.internal.layout.RowFields.PAID;
import static org.runoff.report.internal.layout.RowFields.PERIOD;
import static org.runoff.report.internal.layout.RowFields.RESERVE;
import static org.runoff.report.internal.layout.RowFields.RMSEP;
import static org.runoff.report.internal.layout.RowFields.ULTIMATE;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.SelectionRow;
import org.runoff.model.internal.study.SelectionRun;
import org.runoff.report.internal.content.Section;

/** The reserves that the user books, with the reason for each. */
record BookingLayout(SelectionRun run) implements RunLayout {
    private static final Field<SelectionRow> BOOKING =
            Field.<SelectionRow>text("Booked from", SelectionRow::getBooking).named("booking");
    private static final Field<SelectionRow> REASON =
            Field.<SelectionRow>text("Reason", SelectionRow::getReason).named("reason");
    private static final Field<SelectionRow> LOW = RowFields.amount("rmsep_low", "Low", SelectionRow::getRmsepLow);
    private static final Field<SelectionRow> HIGH = RowFields.amount("rmsep_high", "High", SelectionRow::getRmsepHigh);

    @Override
    public String title() {
        return "Selection";
    }

    @Override
    public List<MethodResult> methods() {
        return List.of();
    }

    @Override
    public List<Section> sections(@Nullable String segment) {
        List<SelectionRow> rows = Rows.ofSegment(run.getRows(), segment);
        if (rows.isEmpty()) {
            return List.of();
        }
        Lineup<SelectionRow> lineup = new Lineup<>(List.of(new Lineup.Entry<>("Booked", 0, rows, rows)), segment);
        return SectionBuilder.build(
                SectionBuilder.essential(SUMMARY)
                        .add(Lineup.periodTable(
                                        "Booked reserves", rows, List.of(RESERVE, DISCOUNTED, RMSEP, BOOKING, REASON))
                                .caption(Words.scope(run)))
                        .add(BootstrapLayout.outcomeChart(lineup)),
                SectionBuilder.detail(BY_PERIOD)
                        .add(Lineup.periodTable(
                                        "Booked ultimates and their errors",
                                        rows,
                                        List.of(PAID, RESERVE, ULTIMATE, RMSEP))
                                .add("Root MSEP, 95% interval", rows, List.of(LOW, HIGH))
                                .add("", rows, List.of(P95, P99_5))));
    }

    @Override
    public Records records(boolean withSegments) {
        return Records.of(
                withSegments ? run.getRows() : Rows.ofSegment(run.getRows(), null),
                List.of(PERIOD, PAID, RESERVE, RMSEP, LOW, HIGH, P95, P99_5, DISCOUNTED, BOOKING, REASON));
    }
}
