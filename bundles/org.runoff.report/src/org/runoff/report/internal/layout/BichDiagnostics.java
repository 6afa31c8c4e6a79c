package org.runoff.report.internal.layout;

import java.util.List;
import org.runoff.model.internal.study.BichRow;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.Comparison;
import org.runoff.model.internal.study.Similarity;
import org.runoff.report.internal.content.Axis;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.Palette;
import org.runoff.report.internal.content.ReportChart;
import org.runoff.report.internal.content.Series;

/** What shows whether a BICH run can be trusted: its tests, and the statistics of its images. */
record BichDiagnostics(BichRun run, Lineup<BichRow> lineup) {

    static void addSimilarityVerdict(SectionBuilder section, BichRun run) {
        Similarity similarity = run.getSimilarity();
        if (similarity != null) {
            section.add(
                    similarity.isSimilar() ? Notice.Severity.FINDING : Notice.Severity.WARNING,
                    similarity.getVerdict());
        }
    }

    private boolean isWhole() {
        return lineup.segment() == null;
    }

    SectionBuilder addPairs(SectionBuilder section) {
        List<Comparison> pairs = isWhole() ? run.getComparisons() : List.of();
        return section.add(TableBuilder.listing(
                        "Is one method really better?",
                        pairs,
                        List.of(
                                Field.text("Method", Comparison::getFirst),
                                Field.text("Against", Comparison::getSecond),
                                Field.<Comparison>text("Verdict", pair -> Words.standing(pair.getStanding()))))
                .add(
                        "Difference in total MSEP",
                        pairs,
                        List.of(
                                Field.amount("Estimate", Comparison::getDifference),
                                Field.amount("Low", Comparison::getLow),
                                Field.amount("High", Comparison::getHigh)))
                .caption("Both methods saw the same images, so low and high are a paired 95% interval."
                        + " MSEP is in squared money."));
    }

    SectionBuilder bias() {
        SectionBuilder section = SectionBuilder.detail("Bias");
        if (isWhole()) {
            run.getMethods().stream()
                    .filter(method -> method.getBiasVerdict() != null)
                    .forEach(method ->
                            section.add(Notice.Severity.INFO, Words.about(method.getLabel(), method.getBiasVerdict())));
        }
        return section.add(lineup.byPeriod(
                                "Bias by claim period",
                                List.of(),
                                List.of(
                                        BichFields.BIAS,
                                        BichFields.BIAS_ERROR,
                                        BichFields.MEAN_RATIO,
                                        BichFields.MEAN_RATIO_ERROR,
                                        BichFields.H0))
                        .caption("Bias is the mean of outcome less reserve, so a positive one is a reserve too low."
                                + " Q is outcome over reserve. H0, that the reserve is the mean outcome, is tested"
                                + " at 95%."))
                .add(lineup.chartByPeriod("Bias", Series.Style.BARS, BichFields.BIAS));
    }

    SectionBuilder similarity() {
        SectionBuilder section = SectionBuilder.detail("Similarity");
        Similarity similarity = run.getSimilarity();
        if (similarity == null || !isWhole()) {
            return section;
        }
        addSimilarityVerdict(section, run);
        return section.add(TableBuilder.listing(
                        "Distance from the mean image",
                        List.of(similarity),
                        List.of(
                                Field.<Similarity>text("Triangle", test -> "The portfolio's"),
                                Field.of("ρ (6.15)", Kind.RATIO, Similarity::getRho),
                                Field.of("Images' 95th percentile", Kind.RATIO, Similarity::getCriticalValue),
                                Field.<Similarity>of(
                                        "Images that are nearer", Kind.PERCENT, test -> test.getPercentile() / 100))))
                .add(Charts.densities(
                        "The portfolio's ρ among the images'",
                        "A portfolio to the right of the limit develops unlike its history.",
                        Axis.of("ρ, the distance from the mean image", Kind.NUMBER),
                        List.of(Charts.density("Images", 0, similarity.getDistribution())),
                        List.of(
                                new ReportChart.Marker("95% limit", similarity.getCriticalValue(), Palette.NEUTRAL),
                                new ReportChart.Marker("Portfolio", similarity.getRho(), 1))));
    }

    SectionBuilder images() {
        return SectionBuilder.detail("Images")
                .add(lineup.byPeriod(
                                "Outcomes in the images",
                                List.of(
                                        BichFields.EXPECTED_CLAIMS,
                                        BichFields.MEAN_PAID,
                                        BichFields.MEAN_OUTCOME,
                                        BichFields.EXPECTED_OUTCOME,
                                        BichFields.MEAN_OUTCOME_CV,
                                        BichFields.OUTCOME_DEVIATION,
                                        BichFields.IMPROVED_DEVIATION),
                                List.of())
                        .caption("At the prices of the historic claims. The formulas are those of Rosenlund (2012)."))
                .add(lineup.byPeriod(
                                "Reserves in the images",
                                List.of(),
                                List.of(
                                        BichFields.MEAN_RESERVE,
                                        BichFields.MEAN_RESERVE_CV,
                                        BichFields.RESERVE_DEVIATION,
                                        BichFields.SCALE))
                        .caption("The price factor carries the images' errors to the portfolio's prices."));
    }
}
