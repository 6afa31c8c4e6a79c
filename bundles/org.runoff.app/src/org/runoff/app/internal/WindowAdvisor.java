package org.runoff.app.internal;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Gives the window its size and trim. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1000;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
        window.setShowCoolBar(false);
        window.setShowStatusLine(false);
        window.setShowPerspectiveBar(false);
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        if (shell.getMonitor().getClientArea().height <= HEIGHT) {
            shell.setMaximized(true);
        }
    }
}
