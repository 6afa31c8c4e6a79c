package org.runoff.methods.internal.counts;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.runoff.core.method.Exhibit;
import org.runoff.core.method.KnownData;
import org.runoff.methods.internal.Phrases;
import org.runoff.methods.internal.Table;

/** The three-triangle model's parameters as the paper charts them in Figures 1 to 4, and lists them in Table 2. */
record EarlyWarnings(ThreeTriangleModel model, KnownData data) {
    /** The two volumes estimate one parameter. This far apart, as a ratio, they call the model into question. */
    private static final double VOLUMES_APART = 1.25;

    Stream<String> warnings() {
        double[] reported = model.margins.reportedVolumes;
        double[] payments = model.margins.paymentVolumes;
        return Phrases.aboutOrigins(
                data,
                origin -> Math.max(reported[origin], payments[origin])
                        > VOLUMES_APART * Math.min(reported[origin], payments[origin]),
                "The volumes by reported claims and by payments are over a quarter apart for %s. The number of payments"
                        + " a claim has changed, which the model does not allow for.");
    }

    List<Exhibit> exhibits() {
        return List.of(volumes(), inflation(), frequencies(), sizes(), parameters());
    }

    private Exhibit volumes() {
        return Table.byOrigin(data.paid())
                .with("By reported claims", model.margins.reportedVolumes)
                .with("By payments", model.margins.paymentVolumes)
                .with("Mean, ϑ", model.margins.reports.ultimates())
                .as(
                        Exhibit.Style.LINES,
                        "Early warning: volume",
                        "Two estimates of each claim period's volume. Where they part, the number of payments a claim"
                                + " has changed.");
    }

    private Exhibit inflation() {
        return Table.byOrigin(data.paid())
                .with("Amount, α", model.margins.amounts.ultimates())
                .with("Volume, ϑ", model.margins.reports.ultimates())
                .with("Inflation, ν", model.margins.inflation)
                .as(
                        Exhibit.Style.LINES,
                        "Early warning: inflation",
                        "Inflation is amount over volume. A period that leaves its trend points to a change in the"
                                + " product or the portfolio.");
    }

    private Exhibit frequencies() {
        return Table.numbered("Payment delay", 0, data.paid().developments())
                .with("Estimated π", model.delays.estimated)
                .with("Used π", model.delays.frequencies)
                .as(
                        Exhibit.Style.LINES,
                        "Early warning: payments a claim",
                        Phrases.format(
                                "A reported claim has %.4f payments in all. A negative estimate contradicts the model.",
                                Arrays.stream(model.delays.frequencies).sum()));
    }

    private Exhibit sizes() {
        return Table.numbered(sizeAxis(), 0, data.paid().developments())
                .with("Mean payment, µ", this::meanSize)
                .as(
                        Exhibit.Style.LINES,
                        "Early warning: payment sizes",
                        "The mean payment at the first claim period's prices. It mostly grows with the delay.");
    }

    private Exhibit parameters() {
        double[] moments = model.secondMoments();
        IntToDoubleFunction root = delay -> model.meanSizes[delay] == 0 ? Double.NaN : Math.sqrt(moments[delay]);
        return Table.numbered("Delay", 0, moments.length)
                .with("Reports, β", model.margins.reports.shares())
                .with("Payments, λ", model.margins.paymentPattern)
                .with("Amounts, γ", model.margins.amounts.shares())
                .with("Estimated πµ", model.delays.amounts)
                .with("µ", this::meanSize)
                .with("s", root)
                .with("s/µ", delay -> root.applyAsDouble(delay) / model.meanSizes[delay])
                .as(
                        Exhibit.Style.TABLE,
                        "Parameters by delay",
                        "β, λ and γ count from the claim period, for a volume of 1. A payment has the mean µ and the"
                                + " root mean square s, by " + sizeAxis().toLowerCase(Locale.ROOT) + ".");
    }

    private double meanSize(int delay) {
        return model.meanSizes[delay] == 0 ? Double.NaN : model.meanSizes[delay];
    }

    private String sizeAxis() {
        return model.choices.sizeByPaymentDelay() ? "Payment delay" : "Reporting delay";
    }
}
