package org.runoff.ui.internal.importing;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.runoff.ui.internal.session.StudySession;

/** Study > Change Data. */
@NonNullByDefault({})
public final class ChangeDataHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        StudySession session = editor == null ? null : editor.getAdapter(StudySession.class);
        if (session != null && session.finishTyping()) {
            ImportWizard.changeData(editor.getSite().getShell(), session);
        }
        return null;
    }
}
