package org.runoff.app.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.runoff.ui.internal.StudyEditors;

/** Sets up the workbench, and opens what the command line names. */
final class RunoffAdvisor extends WorkbenchAdvisor {
    private final List<String> arguments;

    RunoffAdvisor(List<String> arguments) {
        this.arguments = arguments;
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
        arguments.stream()
                .filter(argument -> argument.endsWith(".runoff"))
                .map(Path::of)
                .forEach(StudyEditors::open);
    }
}
