package org.runoff.ui.internal.triangle;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.runoff.analysis.internal.Analysis;
import org.runoff.analysis.internal.Snapshot;
import org.runoff.analysis.internal.data.StudyData;
import org.runoff.model.internal.study.SegmentationMode;
import org.runoff.report.internal.content.Notice;
import org.runoff.ui.internal.importing.ImportWizard;
import org.runoff.ui.internal.session.StudyPage;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.session.StudySite;
import org.runoff.ui.internal.widgets.Background;
import org.runoff.ui.internal.widgets.Banner;
import org.runoff.ui.internal.widgets.Layouts;

/** The controls of the triangle page. */
final class TriangleEditor {
    private final StudySession session;
    private final Background background;
    private final Banner banner;
    private final TriangleBar bar;
    private final Label hint;
    private final TriangleGrid grid;
    private Optional<StudyData> data = Optional.empty();

    TriangleEditor(Composite parent, StudySite site) {
        session = site.session();
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        background = new Background(page);
        bar = new TriangleBar(page, this::show, this::paste, () -> edits().clear());
        banner = new Banner(page);
        hint = Layouts.paragraph(page, "Reading the data...");
        Composite below = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(10, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(hint);
        GridDataFactory.fillDefaults().grab(true, true).indent(0, 8).applyTo(below);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(below);
        grid = new TriangleGrid(below, site, banner);
        grid.control().addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'v' && canPaste()) {
                paste();
            }
        });
    }

    void refresh() {
        Snapshot snapshot = Snapshot.of(session.study());
        Analysis analysis = session.analysis();
        bar.offerPaste(canPaste());
        background.run(
                "Building the triangle", progress -> analysis.data(snapshot, progress), this::loaded, this::failed);
    }

    private void loaded(StudyData loaded) {
        data = Optional.of(loaded);
        banner.hide();
        bar.offer(loaded);
        show();
    }

    private void failed(String error) {
        data = Optional.empty();
        grid.clear();
        hint.setText("");
        bar.offerClear(edits().hasChoices());
        banner.show(Notice.error(error), "Change the data", () -> ImportWizard.changeData(banner.getShell(), session));
    }

    private void show() {
        data.map(bar::slice).ifPresent(slice -> {
            boolean pooled = session.study().getSegmentation().getMode() == SegmentationMode.PARTIAL;
            boolean takesChoices = slice.measure().isEmpty() && (slice.segment().isEmpty() || !pooled);
            grid.show(new TriangleTable(slice, bar.form(), bar.isShaded()), takesChoices);
            bar.offerClear(edits().hasChoices());
            hint.setText(hint(slice, takesChoices));
            hint.requestLayout();
        });
    }

    private String hint(Slice slice, boolean takesChoices) {
        String start = "Development in " + slice.developmentUnit() + ". ";
        if (bar.form() == TriangleForm.LINK_RATIOS && takesChoices) {
            return start + "Click a ratio to exclude it, or a selected factor to type your own."
                    + " Averages are weighted by volume.";
        }
        return start
                + (canPaste() ? "" : "Double-click a cell to see the claims behind it. ")
                + (takesChoices ? "Ratios are excluded and factors typed under Link ratios." : "");
    }

    private FactorEdits edits() {
        return new FactorEdits(session, data.map(bar::slice).map(Slice::segment).orElse(""));
    }

    private boolean canPaste() {
        return !StudyPage.hasClaims(session.study());
    }

    private void paste() {
        ImportWizard.pasteInto(banner.getShell(), session, data.map(bar::slice).flatMap(Slice::measure));
    }
}
