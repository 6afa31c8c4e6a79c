package org.runoff.ui.internal.runs;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.runoff.report.internal.content.Notice;
import org.runoff.report.internal.content.Section;
import org.runoff.ui.internal.widgets.Banner;
import org.runoff.ui.internal.widgets.BlocksView;
import org.runoff.ui.internal.widgets.Layouts;
import org.runoff.ui.internal.widgets.PillBar;

/** A result: its failures and warnings, a choice of its sections, and the chosen one. */
final class ResultView {
    private final Banner failures;
    private final Banner warnings;
    private final PillBar pills;
    private final BlocksView blocks;
    private ResultSheet sheet = ResultSheet.NONE;

    /**
     * @param messages where the banners go
     * @param parent where the rest goes
     */
    ResultView(Composite messages, Composite parent) {
        failures = new Banner(messages);
        warnings = new Banner(messages);
        pills = new PillBar(parent, title -> showSection());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(pills);
        blocks = new BlocksView(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(blocks.control());
    }

    /** Shows a result, without its warnings while it is live: they would come and go. */
    void show(ResultSheet newSheet, boolean live) {
        sheet = newSheet;
        pills.offer(sheet.sections().stream().map(Section::title).toList());
        Layouts.setShown(pills, !sheet.sections().isEmpty());
        Layouts.setShown(blocks.control(), !sheet.sections().isEmpty());
        summarise(failures, Notice.Severity.ERROR, sheet.texts(Notice.Severity.ERROR), "failure");
        summarise(
                warnings, Notice.Severity.WARNING, live ? List.of() : sheet.texts(Notice.Severity.WARNING), "warning");
        showSection();
    }

    private void summarise(Banner banner, Notice.Severity severity, List<String> texts, String noun) {
        if (texts.isEmpty()) {
            banner.hide();
            return;
        }
        int more = texts.size() - 1;
        String link = more == 0 ? "" : more + " more " + noun + (more == 1 ? "" : "s");
        banner.show(new Notice(severity, texts.getFirst()), link, () -> pills.choose(ResultSheet.NOTES));
    }

    private void showSection() {
        blocks.show(
                pills.selected(),
                sheet.sections().stream()
                        .filter(section -> section.title().equals(pills.selected()))
                        .findFirst()
                        .map(Section::blocks)
                        .orElse(List.of()));
    }
}
