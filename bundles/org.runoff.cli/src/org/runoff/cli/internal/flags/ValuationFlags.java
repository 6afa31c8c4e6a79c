package org.runoff.cli.internal.flags;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.study.Basis;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.SegmentationMode;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.ValuationSettings;
import picocli.CommandLine.Option;

/** How dates become periods, and which claims and amounts count. */
public final class ValuationFlags {

    @Option(
            names = "--valuation",
            paramLabel = "DATE",
            description = "A month's last day, such as 2009-12-31. Whatever is dated later is unknown.")
    @Nullable
    LocalDate date;

    @Option(names = "--grain", paramLabel = "GRAIN", description = "month, quarter, four-months, half-year or year.")
    PeriodGrain grain = PeriodGrain.INFERRED;

    @Option(names = "--periods", paramLabel = "N", description = "The number of claim periods to reserve.")
    @Nullable
    Integer periods;

    @Option(names = "--tail", paramLabel = "S", description = "Development periods after the N-th. Default: 0.")
    int tail;

    @Option(
            names = "--history-from",
            paramLabel = "DATE",
            description = "The earliest occurrence of the historic claims.")
    @Nullable
    LocalDate historyFrom;

    @Option(names = "--history-to", paramLabel = "DATE", description = "Their latest occurrence.")
    @Nullable
    LocalDate historyTo;

    @Option(
            names = "--segment",
            paramLabel = "COLUMN",
            description = "Split the claims by a column. Repeat it for several.")
    List<String> segments = new ArrayList<>();

    @Option(
            names = "--segmentation",
            paramLabel = "MODE",
            description = "full (the default) reserves by segment; partial only draws images by segment.")
    @Nullable
    SegmentationMode segmentation;

    @Option(names = "--basis", paramLabel = "BASIS", description = "Develop paid (the default) or incurred amounts.")
    Basis basis = Basis.PAID;

    @Option(
            names = "--large-claims",
            paramLabel = "AMOUNT",
            description = "Leave out and list the claims that were known to exceed this when reported.")
    @Nullable
    Double largeClaims;

    public void applyTo(Study study) {
        ValuationSettings valuation = study.getValuation();
        valuation.setDate(date);
        valuation.setGrain(grain);
        valuation.setPeriods(periods);
        valuation.setTailPeriods(tail);
        valuation.setHistoryFrom(historyFrom);
        valuation.setHistoryTo(historyTo);
        valuation.setBasis(basis);
        valuation.setLargeClaimThreshold(largeClaims);
        if (segmentation != null && segments.isEmpty()) {
            throw new InputException("--segmentation needs segments. Add --segment COLUMN.");
        }
        study.getSegmentation().getColumns().addAll(segments);
        Optional.ofNullable(segmentation).ifPresent(study.getSegmentation()::setMode);
    }
}
