package org.runoff.ui.internal.runs;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.runoff.report.internal.Layout;
import org.runoff.ui.internal.widgets.Fonts;
import org.runoff.ui.internal.widgets.Icons;
import org.runoff.ui.internal.widgets.Layouts;

/** The line above a result: the button that runs and stops, how far the run has come, and the choice of segment. */
final class RunBar {
    private static final int TICKS = 1000;

    private final String action;
    private final Button button;
    private final ProgressBar gauge;
    private final Label status;
    private final Combo segmentChoice;
    private List<String> segments = List.of();
    private volatile String segment = Layout.WHOLE;

    RunBar(Composite parent, String action, Runnable toggle, Runnable segmentChanged) {
        this.action = action;
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(12, 0).applyTo(bar);
        button = new Button(bar, SWT.PUSH);
        button.setFont(Fonts.bold());
        button.addListener(SWT.Selection, event -> toggle.run());
        gauge = new ProgressBar(bar, SWT.SMOOTH);
        gauge.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(gauge);
        status = Layouts.paragraph(bar, "");
        ((GridData) status.getLayoutData()).verticalAlignment = SWT.CENTER;
        segmentChoice = new Combo(bar, SWT.READ_ONLY);
        segmentChoice.setToolTipText("The segment whose figures are shown");
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(segmentChoice);
        segmentChoice.addListener(SWT.Selection, event -> {
            int index = segmentChoice.getSelectionIndex();
            segment = index < 1 ? Layout.WHOLE : segments.get(index - 1);
            segmentChanged.run();
        });
        Layouts.setShown(segmentChoice, false);
        showIdle("");
        GridDataFactory.swtDefaults()
                .hint(button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8, SWT.DEFAULT)
                .applyTo(button);
    }

    String segment() {
        return segment;
    }

    void offerSegments(List<String> names) {
        if (!names.equals(segments)) {
            segments = names;
            segmentChoice.setItems(
                    Stream.concat(Stream.of("All segments"), names.stream()).toArray(String[]::new));
            segmentChoice.select(names.indexOf(segment) + 1);
            Layouts.setShown(segmentChoice, !names.isEmpty());
        }
    }

    void showIdle(String text) {
        setButton(action, "run", "F5");
        Layouts.setShown(gauge, false);
        setStatus(text);
    }

    void showRunning(RunProgress.Step step) {
        setButton("Stop", "stop", "Stop, and keep what is done (Shift+F5)");
        Layouts.setShown(gauge, true);
        boolean measured = step.total() > 0;
        gauge.setSelection(measured ? (int) (TICKS * (double) step.done() / step.total()) : 0);
        setStatus(step.name() + (measured ? ": " + Math.min(100, 100 * step.done() / step.total()) + "%" : "..."));
    }

    private void setButton(String text, String icon, String tip) {
        if (!text.equals(button.getText())) {
            button.setText(text);
            button.setImage(Icons.image(icon));
            button.setToolTipText(tip);
        }
    }

    private void setStatus(String text) {
        if (!Layouts.literal(text).equals(status.getText())) {
            status.setText(Layouts.literal(text));
            status.requestLayout();
        }
    }
}
