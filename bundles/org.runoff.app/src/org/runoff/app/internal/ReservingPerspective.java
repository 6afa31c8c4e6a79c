package org.runoff.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The studies of a folder on the left, and the open ones beside them. */
public final class ReservingPerspective implements IPerspectiveFactory {
    private static final String NAVIGATOR = "org.runoff.ui.navigator";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(NAVIGATOR, IPageLayout.LEFT, 0.14f, layout.getEditorArea());
    }
}
