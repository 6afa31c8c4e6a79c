package org.runoff.report.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.model.internal.study.FileSummary;
import org.runoff.model.internal.study.ListedClaim;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.ResultTable;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Tally;
import org.runoff.report.internal.content.Kind;
import org.runoff.report.internal.content.Section;

/** The data that a run saw: where every line and claim went, and which files and versions gave the figures. */
public final class DataLayout {

    /** A line of a reconciliation. */
    private record Line(String what, long count, double amount) {}

    private DataLayout() {}

    public static List<Section> sections(Run run) {
        DataSummary data = run.getData();
        if (data == null) {
            return List.of();
        }
        SectionBuilder reconciliation = SectionBuilder.detail("Reconciliation");
        data.getFiles().forEach(file -> reconciliation.add(reconciliation(file)));
        reconciliation.add(tallies("Where the claims went", "Claims", lines(data.getClaimCounts(), "")));
        SectionBuilder history = SectionBuilder.detail("History");
        run.getExhibits().forEach(exhibit -> ExhibitLayout.add(history, title(exhibit), exhibit));
        return SectionBuilder.build(
                SectionBuilder.detail("Valuation").add(valuation(data)).add(checksums(data)),
                reconciliation,
                SectionBuilder.essential("Large claims").add(largeClaims(data)),
                history);
    }

    /** Each file's reconciliation in a sentence. */
    public static List<String> reconciliations(Run run) {
        return run.getData() == null
                ? List.of()
                : run.getData().getFiles().stream().map(DataLayout::sentence).toList();
    }

    private static String sentence(FileSummary file) {
        if (file.getLeftOut().isEmpty()) {
            return file.getPath() + ": read and used " + tally(file.getLinesRead(), file.getAmountRead()) + ".";
        }
        return file.getPath() + ": read " + tally(file.getLinesRead(), file.getAmountRead()) + "; used "
                + tally(file.getLinesUsed(), file.getAmountUsed())
                + file.getLeftOut().stream()
                        .map(out -> "; left out " + tally(out.getCount(), out.getAmount()) + ": " + out.getReason())
                        .collect(Collectors.joining())
                + ".";
    }

    private static String tally(long lines, double amount) {
        return Words.count(lines, "line") + String.format(Locale.ROOT, " (%,.2f)", amount);
    }

    private static String title(ResultTable exhibit) {
        return exhibit.getSegment() == null ? exhibit.getTitle() : exhibit.getSegment() + ": " + exhibit.getTitle();
    }

    private static TableBuilder valuation(DataSummary data) {
        return new Facts()
                .add("Valuation date", data.getValuationDate())
                .add("Claim periods", Words.periods(data.getPeriods(), data.getGrain()))
                .add(
                        "Tail",
                        data.getTailPeriods() == 0 ? "none" : Words.periods(data.getTailPeriods(), data.getGrain()))
                .add("Amounts", data.getBasis())
                .addCount("Reported claims", data.getReportedClaims())
                .addCount("Open claims", data.getOpenClaims())
                .addCount("Historic claims", data.getHistoricClaims())
                .add("History from", data.getHistoryFrom())
                .add("History to", data.getHistoryTo())
                .add("Segments", String.join("; ", data.getSegments()))
                .table("As given or inferred");
    }

    private static TableBuilder checksums(DataSummary data) {
        return TableBuilder.listing(
                "Files",
                data.getFiles(),
                List.of(
                        Field.text("File", FileSummary::getPath),
                        Field.<FileSummary>text("Holds", file -> file.getKind().getLiteral()),
                        Field.text("SHA-256", FileSummary::getChecksum)));
    }

    private static TableBuilder reconciliation(FileSummary file) {
        List<Line> lines = new ArrayList<>(lines(file.getLeftOut(), "Left out: "));
        lines.addFirst(new Line("Used", file.getLinesUsed(), file.getAmountUsed()));
        lines.add(new Line("Read", file.getLinesRead(), file.getAmountRead()));
        return tallies(file.getPath() + " (" + file.getKind().getLiteral() + ")", "Lines", lines)
                .endingInTotal();
    }

    private static List<Line> lines(List<Tally> tallies, String prefix) {
        return tallies.stream()
                .map(tally -> new Line(prefix + tally.getReason(), tally.getCount(), tally.getAmount()))
                .toList();
    }

    private static TableBuilder tallies(String title, String counted, List<Line> lines) {
        return TableBuilder.listing(
                title,
                lines,
                List.of(
                        Field.text("", Line::what),
                        Field.of(counted, Kind.COUNT, Line::count),
                        Field.of("Amount", Kind.EXACT_AMOUNT, Line::amount)));
    }

    private static TableBuilder largeClaims(DataSummary data) {
        return TableBuilder.listing(
                        "Large claims left out",
                        data.getLargeClaims(),
                        List.of(
                                Field.text("Claim", ListedClaim::getId),
                                Field.<ListedClaim>text("Occurred", claim -> Words.textOf(claim.getOccurred())),
                                Field.amount("Known at reporting", ListedClaim::getAmountAtReport),
                                Field.amount("Paid", ListedClaim::getPaid)))
                .caption("No reserve includes these claims.");
    }

    /** The versions of the product and the methods that made a run. */
    public static List<Section> versions(List<Run> runs) {
        Facts facts = new Facts();
        for (Run run : runs) {
            facts.add("Runoff", run.getProductVersion());
            for (MethodResult method : RunLayout.of(run).methods()) {
                facts.add(Objects.requireNonNullElse(method.getId(), method.getLabel()), method.getVersion());
            }
        }
        return SectionBuilder.build(SectionBuilder.detail("Versions").add(facts.table("Versions")));
    }
}
