package org.runoff.ui.internal.importing;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > New Study from Data, with the file to start from as an optional parameter. */
@NonNullByDefault({})
public final class ImportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
        String file = event.getParameter("file");
        if (file == null) {
            ImportWizard.chooseAndImport(shell);
        } else {
            ImportWizard.importFile(shell, Path.of(file));
        }
        return null;
    }
}
