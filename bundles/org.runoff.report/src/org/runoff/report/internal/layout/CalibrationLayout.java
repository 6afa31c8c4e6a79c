package org.runoff.report.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.CalibrationRun;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.Trial;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Section;
import org.runoff.report.internal.content.Series;

/** The error of each parameter setting, and the setting that is proposed. */
record CalibrationLayout(CalibrationRun run) implements RunLayout {
    private static final Field<Trial> LABEL =
            Field.<Trial>text("Setting", Trial::getLabel).named("method");
    private static final Field<Trial> RESERVE = RowFields.amount("reserve", "Reserve", Trial::getReserve);
    private static final Field<Trial> RMSEP = RowFields.amount("rmsep", "Root MSEP", Trial::getRmsep);
    private static final Field<Trial> LOW = RowFields.amount("rmsep_low", "Low", Trial::getRmsepLow);
    private static final Field<Trial> HIGH = RowFields.amount("rmsep_high", "High", Trial::getRmsepHigh);

    @Override
    public String title() {
        return "Calibration";
    }

    @Override
    public List<MethodResult> methods() {
        return List.of();
    }

    @Override
    public List<Section> sections(@Nullable String segment) {
        List<Trial> trials = segment == null ? run.getTrials() : List.of();
        SectionBuilder section = SectionBuilder.essential(SUMMARY)
                .finding(segment == null ? run.getVerdict() : null)
                .add(TableBuilder.listing("Total error of each setting", trials, List.of(LABEL, RESERVE, RMSEP))
                        .add("95% interval", trials, List.of(LOW, HIGH))
                        .add("", trials, List.of(Field.text("Against the best", this::remark)))
                        .caption(Words.scope(run) + Words.sampling(run.getRepetitions(), run.getSeed())
                                + " The simplest setting comes first."));
        for (Trial trial : trials) {
            if (trial.getFailure() != null) {
                section.add(Notice.Severity.WARNING, Words.about(trial.getLabel(), trial.getFailure()));
            }
        }
        return SectionBuilder.build(section.add(chart(trials)));
    }

    private ReportChart chart(List<Trial> trials) {
        List<Series.Point> points = Charts.points(trials, RMSEP, LOW, HIGH);
        List<Series.Point> fresh = IntStream.range(0, trials.size())
                .filter(index -> isProposed(trials.get(index)))
                .mapToObj(index -> new Series.Point(
                        index,
                        Field.orNaN(run.getFreshRmsep()),
                        Field.orNaN(run.getFreshRmsepLow()),
                        Field.orNaN(run.getFreshRmsepHigh())))
                .toList();
        return new ReportChart(
                "Root MSEP by setting",
                "The bars are 95% intervals of each error alone. Paired differences are far sharper.",
                Axis.of(
                        "Setting",
                        trials.stream().map(CalibrationLayout::setting).toList()),
                Axis.of(RMSEP.heading(), Kind.AMOUNT),
                List.of(
                        new Series("On shared images", Series.Style.POINTS, 0, points),
                        new Series("The proposal, on fresh images", Series.Style.POINTS, 1, fresh)),
                List.of());
    }

    private static String setting(Trial trial) {
        return trial.getLabel().substring(trial.getLabel().indexOf(':') + 1);
    }

    private boolean isProposed(Trial trial) {
        return trial.getLabel().equals(run.getProposed());
    }

    private String standing(Trial trial) {
        if (trial.getFailure() != null) {
            return "failed";
        }
        return trial.getLabel().equals(run.getBest())
                ? "best"
                : trial.getStanding().getLiteral();
    }

    private String remark(Trial trial) {
        return standing(trial).replace('-', ' ') + (isProposed(trial) ? ", proposed" : "");
    }

    @Override
    public Records records(boolean withSegments) {
        return Records.of(
                run.getTrials(),
                List.of(
                        LABEL,
                        RESERVE,
                        RMSEP,
                        LOW,
                        HIGH,
                        Field.<Trial>text("", this::standing).named("standing"),
                        Field.<Trial>text("", trial -> String.valueOf(isProposed(trial)))
                                .named("proposed"),
                        RowFields.<Trial>amount(
                                "fresh_rmsep", "", trial -> isProposed(trial) ? run.getFreshRmsep() : null)));
    }
}
