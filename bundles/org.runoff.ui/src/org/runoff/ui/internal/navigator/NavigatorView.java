package org.runoff.ui.internal.navigator;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.runoff.ui.internal.StudyInput;
import org.runoff.ui.internal.widgets.Icons;

/** Lists a folder of studies. Until the user has chosen one, it follows the study that is being edited. */
public final class NavigatorView extends ViewPart {
    public static final String ID = "org.runoff.ui.navigator";

    private Optional<Navigator> navigator = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Navigator created = new Navigator(parent);
        navigator = Optional.of(created);
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 follower = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                follow(part.getPart(false));
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                follow(part.getPart(false));
            }
        };
        page.addPartListener(follower);
        parent.addDisposeListener(event -> page.removePartListener(follower));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(new Action("Choose a Folder of Studies", Icons.descriptor("folder")) {
            @Override
            public void run() {
                created.chooseFolder();
            }
        });
        follow(page.getActiveEditor());
    }

    private void follow(@Nullable IWorkbenchPart part) {
        if (part instanceof IEditorPart editor && editor.getEditorInput() instanceof StudyInput input) {
            navigator.ifPresent(shown -> shown.follow(input.file()));
        }
    }

    /** Shows a folder from now on. */
    public void showFolder(Path folder) {
        navigator.ifPresent(shown -> shown.keep(folder));
    }

    @Override
    public void setFocus() {
        navigator.ifPresent(Navigator::focus);
    }
}
