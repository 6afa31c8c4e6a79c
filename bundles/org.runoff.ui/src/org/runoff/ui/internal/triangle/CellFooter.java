package org.runoff.ui.internal.triangle;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.widgets.Colours;
import org.runoff.ui.internal.widgets.Layouts;

/** Says what the selected cell is, and takes the reason for an excluded ratio or a typed factor. */
final class CellFooter {
    private final StudySession session;
    private final Label description;
    private final Label reasonLabel;
    private final Text reason;
    private final Link claims;
    private Consumer<@Nullable String> keepReason = text -> {};
    private String keptReason = "";

    CellFooter(Composite parent, StudySession session, Runnable showClaims) {
        this.session = session;
        Composite strip = new Composite(parent, SWT.NONE);
        strip.setBackground(Colours.PANEL);
        strip.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(10, 4)
                .spacing(10, 0)
                .applyTo(strip);
        description = new Label(strip, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(100, SWT.DEFAULT)
                .applyTo(description);
        reasonLabel = new Label(strip, SWT.NONE);
        reasonLabel.setText("Reason:");
        GridDataFactory.swtDefaults().applyTo(reasonLabel);
        reason = new Text(strip, SWT.BORDER);
        reason.setMessage("Why? The study and its reports keep this.");
        reason.addListener(SWT.DefaultSelection, event -> commit());
        reason.addListener(SWT.FocusOut, event -> commit());
        GridDataFactory.swtDefaults().hint(300, SWT.DEFAULT).applyTo(reason);
        claims = new Link(strip, SWT.NONE);
        claims.setText("<a>Show the claims</a>");
        claims.setLinkForeground(Colours.ACCENT);
        claims.addListener(SWT.Selection, event -> showClaims.run());
        GridDataFactory.swtDefaults().applyTo(claims);
        int height = reason.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 8;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, height)
                .applyTo(strip);
        show("", false);
    }

    void show(String text, boolean hasClaims) {
        description.setText(text.replace("&", "&&"));
        Layouts.setShown(claims, hasClaims);
        keepReason = none -> {};
        showReason(false);
    }

    /** Adds the field for a reason to what is shown. */
    void askReason(@Nullable String given, Consumer<@Nullable String> keep) {
        keptReason = Objects.requireNonNullElse(given, "");
        keepReason = keep;
        reason.setText(keptReason);
        showReason(true);
    }

    private void showReason(boolean shown) {
        Layouts.setShown(reasonLabel, shown);
        Layouts.setShown(reason, shown);
    }

    /** Keeps the reason that is being typed. */
    void commit() {
        String text = reason.getText().strip();
        if (reason.getVisible() && !text.equals(keptReason)) {
            keptReason = text;
            Consumer<@Nullable String> keep = keepReason;
            session.edit("Give Reason", study -> keep.accept(text.isEmpty() ? null : text));
        }
    }
}
