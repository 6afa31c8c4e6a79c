package org.runoff.report.internal.layout;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.BichRow;
import org.runoff.report.internal.content.Kind;

/** The figures of a BICH run. Formula numbers are those of Rosenlund (2012). */
final class BichFields {
    static final Field<BichRow> RMSEP_LOW = RowFields.amount("rmsep_low", "Low", BichRow::getRmsepLow);
    static final Field<BichRow> RMSEP_HIGH = RowFields.amount("rmsep_high", "High", BichRow::getRmsepHigh);
    static final Field<BichRow> ANALYTIC_RMSEP =
            RowFields.amount("analytic_rmsep", "Own formula", BichRow::getAnalyticRmsep);

    static final Field<BichRow> BIAS = RowFields.amount("bias", "Bias", BichRow::getBias);
    static final Field<BichRow> BIAS_ERROR = RowFields.amount("bias_error", "Standard error", BichRow::getBiasError);
    static final Field<BichRow> MEAN_RATIO = of("mean_ratio", "Mean Q (6.13)", Kind.RATIO, BichRow::getMeanRatio);
    static final Field<BichRow> MEAN_RATIO_ERROR =
            of("mean_ratio_error", "Its error (6.14)", Kind.PERCENT, BichRow::getMeanRatioError);
    static final Field<BichRow> H0 = Field.text("H0", BichFields::verdict);

    static final Field<BichRow> EXPECTED_CLAIMS =
            of("expected_claims", "Final claims (3.2)", Kind.COUNT, BichRow::getExpectedClaims);
    static final Field<BichRow> MEAN_PAID = RowFields.amount("mean_paid", "Mean paid (6.6)", BichRow::getMeanPaid);
    static final Field<BichRow> MEAN_OUTCOME =
            RowFields.amount("mean_outcome", "Mean outcome (6.8)", BichRow::getMeanOutcome);
    static final Field<BichRow> EXPECTED_OUTCOME =
            RowFields.amount("expected_outcome", "Its limit (B.2)", BichRow::getExpectedOutcome);
    static final Field<BichRow> OUTCOME_DEVIATION =
            RowFields.amount("outcome_deviation", "Deviation (6.10)", BichRow::getOutcomeDeviation);
    static final Field<BichRow> IMPROVED_DEVIATION =
            RowFields.amount("improved_deviation", "Improved deviation (B.3)", BichRow::getImprovedDeviation);
    static final Field<BichRow> MEAN_OUTCOME_CV =
            of("mean_outcome_cv", "CV of mean (6.12)", Kind.PERCENT, BichRow::getMeanOutcomeCv);

    static final Field<BichRow> MEAN_RESERVE =
            RowFields.amount("mean_reserve", "Mean reserve (6.7)", BichRow::getMeanReserve);
    static final Field<BichRow> RESERVE_DEVIATION =
            RowFields.amount("reserve_deviation", "Deviation (6.9)", BichRow::getReserveDeviation);
    static final Field<BichRow> MEAN_RESERVE_CV =
            of("mean_reserve_cv", "CV of mean (6.11)", Kind.PERCENT, BichRow::getMeanReserveCv);
    static final Field<BichRow> SCALE = of("scale", "Price factor (6.2, 6.3)", Kind.RATIO, BichRow::getScale);

    static final Field<BichRow> RUN_OFF_MEAN = RowFields.amount("run_off_mean", "Mean loss", BichRow::getRunOffMean);
    static final Field<BichRow> RUN_OFF_P99_5 = Percentiles.<BichRow>at(
                    99.5, Kind.AMOUNT, BichRow::getRunOffPercentiles)
            .named("run_off_p99.5")
            .headed("99.5th percentile");

    static final List<Field<? super BichRow>> RECORD = List.of(
            RowFields.PERIOD,
            RowFields.REPORTED,
            RowFields.PAID,
            RowFields.RESERVE,
            RowFields.RMSEP,
            RMSEP_LOW,
            RMSEP_HIGH,
            MEAN_RATIO,
            MEAN_OUTCOME,
            RowFields.P95,
            RowFields.P99_5,
            RowFields.SEGMENT,
            RowFields.IBNR,
            RowFields.RBNS,
            BIAS,
            BIAS_ERROR,
            MEAN_RATIO_ERROR,
            RowFields.ONE_YEAR_RMSEP,
            RUN_OFF_MEAN,
            RUN_OFF_P99_5,
            ANALYTIC_RMSEP,
            SCALE,
            EXPECTED_CLAIMS,
            MEAN_PAID,
            MEAN_RESERVE,
            RESERVE_DEVIATION,
            MEAN_RESERVE_CV,
            EXPECTED_OUTCOME,
            OUTCOME_DEVIATION,
            IMPROVED_DEVIATION,
            MEAN_OUTCOME_CV,
            RowFields.CASE_RESERVES,
            RowFields.DISCOUNTED);

    private BichFields() {}

    private static Field<BichRow> of(String name, String heading, Kind kind, Field.Figure<BichRow> figure) {
        return Field.of(heading, kind, figure).named(name);
    }

    private static @Nullable String verdict(BichRow row) {
        Boolean unbiased = row.getUnbiased();
        if (unbiased == null) {
            return null;
        }
        return unbiased ? "accepted" : "rejected";
    }
}
