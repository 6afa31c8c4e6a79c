package org.runoff.ui.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.runoff.analysis.internal.data.StudyData;
import org.runoff.core.method.Triangle;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.model.internal.study.FileSummary;
import org.runoff.model.internal.study.Run;
import org.runoff.report.internal.Layout;
import org.runoff.report.internal.content.Block;
import org.runoff.report.internal.content.Notice;
import org.runoff.ui.internal.widgets.Figures;

/** What the user should know of the data before relying on it. */
final class DataQuality {
    private DataQuality() {}

    /** What was read, in a sentence. */
    static String headline(StudyData data) {
        DataSummary summary = data.summary();
        long lines =
                summary.getFiles().stream().mapToLong(FileSummary::getLinesUsed).sum();
        Triangle triangle = data.whole().known().paid();
        String read = data.claims()
                .map(claims ->
                        Figures.count(claims.asRead().size()) + " claims from " + Figures.count(lines) + " lines")
                .orElseGet(() -> "a triangle of " + triangle.origins() + " claim periods, "
                        + data.labels().getFirst() + " to " + data.labels().getLast() + ", and "
                        + triangle.developments() + " development periods");
        long leftOut = summary.getFiles().stream()
                .mapToLong(file -> file.getLinesRead() - file.getLinesUsed())
                .sum();
        return "Read " + read + "." + (leftOut == 0 ? "" : " Lines left out: " + Figures.count(leftOut) + ".");
    }

    /** The valuation in a sentence, the warnings, the reconciliation, and last what was inferred. */
    static List<Block> summary(StudyData data) {
        Run account = Studies.FACTORY.createReserveRun();
        account.setData(data.summary());
        account.getData().getFiles().forEach(file -> file.setPath(file.getPath().replaceFirst(".*[/\\\\]", "")));
        account.getNotes().addAll(data.notes());
        List<Notice> notices = Layout.notices(account);
        List<Block> blocks = new ArrayList<>();
        blocks.add(Notice.finding(data.claims().isPresent() ? valuation(data) : headline(data)));
        notices.stream()
                .filter(notice -> notice.severity() != Notice.Severity.INFO)
                .forEach(blocks::add);
        Layout.data(account).stream()
                .filter(section -> section.title().equals("Reconciliation"))
                .forEach(section -> blocks.addAll(section.blocks()));
        String remarks = notices.stream()
                .filter(notice -> notice.severity() == Notice.Severity.INFO)
                .map(Notice::text)
                .collect(Collectors.joining("\n"));
        if (!remarks.isEmpty()) {
            blocks.add(Notice.info(remarks));
        }
        return blocks;
    }

    private static String valuation(StudyData data) {
        DataSummary summary = data.summary();
        return "At " + summary.getValuationDate() + " there are " + Figures.count(summary.getReportedClaims())
                + " claims in the "
                + summary.getPeriods() + " claim periods from " + data.labels().getFirst() + " to "
                + data.labels().getLast() + ", and "
                + Figures.count(summary.getOpenClaims()) + " of them are open. The comparison can draw on "
                + Figures.count(summary.getHistoricClaims()) + " older claims.";
    }
}
