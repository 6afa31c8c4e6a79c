package org.runoff.ui.internal.runs;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.runoff.ui.internal.widgets.Fonts;
import org.runoff.ui.internal.widgets.Grids;
import org.runoff.ui.internal.widgets.Layouts;

/** What a page shows until it has a result: what running it will tell. */
final class Introduction {

    private Introduction() {}

    static Control create(Composite parent, RunPage.Texts texts) {
        Composite box = new Composite(parent, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(Grids.columnWidth("n".repeat(56)), SWT.DEFAULT)
                .applyTo(box);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(14, 14, 0, 100)
                .spacing(0, 12)
                .applyTo(box);
        Layouts.heading(box, texts.question()).setFont(Fonts.heading(4));
        Layouts.paragraph(box, texts.explanation());
        return box;
    }
}
