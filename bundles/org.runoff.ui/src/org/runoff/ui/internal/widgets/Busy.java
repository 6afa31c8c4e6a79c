package org.runoff.ui.internal.widgets;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.runoff.core.internal.InputException;

/** Short work that the user must wait for, such as saving. */
public final class Busy {

    private Busy() {}

    /**
     * Does work on another thread, while the window paints but takes no input.
     *
     * @throws InputException with the reason in words, if the work fails
     */
    public static void run(String name, Runnable work) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(name, IProgressMonitor.UNKNOWN);
                work.run();
            });
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof InputException refusal
                    ? refusal
                    : new InputException(Failures.describe(e.getCause()), e);
        } catch (InterruptedException e) {
            throw new InputException(name + " was cancelled.", e);
        }
    }
}
