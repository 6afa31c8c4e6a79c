package org.runoff.ui.internal.importing;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > New Study from Pasted Triangle. */
@NonNullByDefault({})
public final class PasteHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ImportWizard.paste(HandlerUtil.getActiveWorkbenchWindow(event).getShell());
        return null;
    }
}
