package org.runoff.app.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.runoff.ui.internal.start.Start;

/** Sets up the workbench, and opens what the command line names. */
final class RunoffAdvisor extends WorkbenchAdvisor {
    private final List<String> arguments;

    RunoffAdvisor(List<String> arguments) {
        this.arguments = arguments;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.runoff.app.perspective";
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Start.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], arguments);
    }
}
