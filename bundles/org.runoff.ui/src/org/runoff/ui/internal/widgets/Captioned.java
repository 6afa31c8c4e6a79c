package org.runoff.ui.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The frame of a table or a chart: a title above with links beside it, and a caption below. */
final class Captioned {
    private final Composite frame;
    private final Composite links;
    private final Label title;
    private final Composite content;
    private final Label caption;

    Captioned(Composite parent) {
        frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(frame);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 4).applyTo(frame);
        title = Layouts.heading(frame, "");
        links = new Composite(frame, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(12).applyTo(links);
        content = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(content);
        GridLayoutFactory.fillDefaults().applyTo(content);
        caption = Layouts.paragraph(frame, "");
        ((GridData) caption.getLayoutData()).horizontalSpan = 2;
    }

    Composite frame() {
        return frame;
    }

    /** Where the table or chart goes, with a grid layout. */
    Composite content() {
        return content;
    }

    void addLink(String text, Runnable action) {
        Layouts.link(links, text, action);
    }

    void setTexts(String titleText, String captionText) {
        title.setText(Layouts.literal(titleText));
        caption.setText(Layouts.literal(captionText));
        Layouts.setShown(caption, !captionText.isEmpty());
    }
}
