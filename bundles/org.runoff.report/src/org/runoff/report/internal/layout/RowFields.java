package org.runoff.report.internal.layout;

import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.EstimateRow;
import org.runoff.model.internal.study.PredictiveRow;
import org.runoff.model.internal.study.Row;
import org.runoff.report.internal.content.Kind;

/** The figures that the rows of several kinds of run have. */
final class RowFields {
    static final Field<Row> PERIOD = Field.<Row>text("Period", Row::getPeriod).named("period");
    static final Field<Row> PERIOD_NAME = Field.text("Period", row -> Rows.isTotal(row) ? "Total" : row.getPeriod());
    static final Field<Row> SEGMENT =
            Field.<Row>text("Segment", Row::getSegment).named("segment");

    static final Field<EstimateRow> REPORTED = Field.<EstimateRow>of("Claims", Kind.COUNT, EstimateRow::getReported)
            .named("reported");
    static final Field<EstimateRow> PAID = amount("paid", "Paid", EstimateRow::getPaid);
    static final Field<EstimateRow> RESERVE = amount("reserve", "Reserve", EstimateRow::getReserve);
    static final Field<EstimateRow> ULTIMATE = amount("ultimate", "Ultimate", row -> row.getPaid() + row.getReserve());
    static final Field<EstimateRow> IBNR = amount("ibnr", "IBNR", EstimateRow::getIbnr);
    static final Field<EstimateRow> RBNS = amount("rbns", "RBNS", EstimateRow::getRbns);
    static final Field<EstimateRow> CASE_RESERVES =
            amount("case_reserves", "Case reserves", EstimateRow::getCaseReserves);
    static final Field<EstimateRow> DISCOUNTED =
            amount("discounted_reserve", "Discounted", EstimateRow::getDiscountedReserve);
    static final Field<EstimateRow> RMSEP = amount("rmsep", "Root MSEP", EstimateRow::getRmsep);
    static final Field<EstimateRow> RELATIVE_RMSEP =
            Field.share("% of reserve", EstimateRow::getRmsep, EstimateRow::getReserve);
    static final Field<EstimateRow> PROCESS_ERROR =
            amount("process_error", "Process error", EstimateRow::getProcessError);
    static final Field<EstimateRow> ESTIMATION_ERROR =
            amount("estimation_error", "Estimation error", EstimateRow::getEstimationError);
    static final Field<EstimateRow> ONE_YEAR_RMSEP =
            amount("one_year_rmsep", "One-year root MSEP", EstimateRow::getOneYearRmsep);

    static final Field<PredictiveRow> P95 = percentile(95);
    static final Field<PredictiveRow> P99_5 = percentile(99.5);

    private RowFields() {}

    static <R> Field<R> amount(String name, String heading, Field.Figure<R> figure) {
        return Field.amount(heading, figure).named(name);
    }

    private static Field<PredictiveRow> percentile(double level) {
        return Percentiles.<PredictiveRow>at(level, Kind.AMOUNT, PredictiveRow::getPercentiles)
                .headed(Numbers.text(level) + "th percentile");
    }
}
