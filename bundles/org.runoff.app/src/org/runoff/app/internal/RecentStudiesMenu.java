package org.runoff.app.internal;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.runoff.ui.internal.RecentStudies;
import org.runoff.ui.internal.StudyEditors;

/** The items of File > Open Recent. */
public final class RecentStudiesMenu extends CompoundContributionItem {

    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        return RecentStudies.list().stream().map(RecentStudiesMenu::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Path file) {
        // An action's text takes whatever follows its last tab or @ for a shortcut.
        return new ActionContributionItem(new Action(file.toString().replace("&", "&&") + "\t") {
            @Override
            public void run() {
                StudyEditors.open(file);
            }
        });
    }
}
