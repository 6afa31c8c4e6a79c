package org.runoff.app.internal;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Opens the window. */
public final class WorkbenchApplication implements IApplication {

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        List<String> arguments =
                context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] given
                        ? List.of(given)
                        : List.of();
        Display display = PlatformUI.createDisplay();
        try {
            int outcome = PlatformUI.createAndRunWorkbench(display, new RunoffAdvisor(arguments));
            return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
