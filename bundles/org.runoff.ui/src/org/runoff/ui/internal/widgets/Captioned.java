package org.runoff.ui.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The frame of a table or a chart: a title above with links beside it, and a caption below. */
final class Captioned {
    private final Composite frame;
    private final Composite top;
    private final Label title;
    private final Composite content;
    private final Label caption;

    Captioned(Composite parent) {
        frame = new Composite(parent, SWT.NONE);

        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(frame);
        top = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(top);
        RowLayoutFactory.fillDefaults().spacing(14).center(true).applyTo(top);
        title = Layouts.heading(top, "");
        title.setLayoutData(null);
        content = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        GridLayoutFactory.fillDefaults().applyTo(content);
        caption = Layouts.paragraph(frame, "");
    }

    Composite frame() {
        return frame;
    }

    /** Where the table or chart goes, with a grid layout. */
    Composite content() {
        return content;
    }

    void addLink(String text, Runnable action) {
        Layouts.link(top, text, action);
    }

    /** Asks for at least a width, and for enough to keep the title on one line. */
    void setRoom(int width, boolean stretches) {
        frame.setLayoutData(
                new BlockFlow.Room(Math.max(width, top.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), stretches));
    }

    void setTexts(String titleText, String captionText) {
        title.setText(Layouts.literal(titleText));
        caption.setText(Layouts.literal(captionText));
        Layouts.setShown(caption, !captionText.isEmpty());
        frame.layout(new Control[] {title, caption}, SWT.DEFER);
    }
}
