package org.runoff.ui.internal.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.runoff.ui.internal.runs.RunPage;
import org.runoff.ui.internal.runs.RunPane;
import org.runoff.ui.internal.session.StudyPage;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.session.StudySite;
import org.runoff.ui.internal.widgets.Colours;
import org.runoff.ui.internal.widgets.Layouts;
import org.runoff.ui.internal.widgets.Tabs;

/** The editor's tabs. A page is created when it is first shown, and refreshed only while it is visible. */
final class PageTabs implements StudySite {
    private final StudySession session;
    private final CTabFolder folder;
    private final List<StudyPage> pages;
    private final Map<StudyPage, Composite> controls = new HashMap<>();
    private final Set<StudyPage> current = new HashSet<>();
    private boolean ofClaims;

    PageTabs(Composite parent, StudySession session, List<StudyPage> pages) {
        this.session = session;
        this.pages = pages;
        folder = Tabs.create(parent);
        folder.addListener(SWT.Selection, event -> showSelected());
        session.onChange(folder, this::refresh);
    }

    CTabFolder control() {
        return folder;
    }

    @Override
    public StudySession session() {
        return session;
    }

    @Override
    public <P extends StudyPage> P show(Class<P> type) {
        for (CTabItem tab : folder.getItems()) {
            if (type.isInstance(tab.getData())) {
                folder.setSelection(tab);
                showSelected();
                return type.cast(tab.getData());
            }
        }
        throw new IllegalArgumentException("This study has no " + type.getSimpleName());
    }

    private Optional<StudyPage> selected() {
        return Optional.ofNullable(folder.getSelection()).map(tab -> (StudyPage) tab.getData());
    }

    /** Moves some tabs to the right, or to the left, going round at the ends. */
    void turn(int steps) {
        session.finishTyping();
        folder.setSelection(Math.floorMod(folder.getSelectionIndex() + steps, folder.getItemCount()));
        showSelected();
    }

    /** What runs the visible page's task, if it has one. */
    Optional<RunPane> runPane() {
        return selected().filter(RunPage.class::isInstance).flatMap(page -> ((RunPage) page).pane());
    }

    void refresh() {
        current.clear();
        if (ofClaims != StudyPage.hasClaims(session.study())) {
            // The pages were made for the other kind of data.
            ofClaims = !ofClaims;
            Stream.of(folder.getItems()).forEach(tab -> tab.setControl(null));
            controls.values().forEach(Control::dispose);
            controls.clear();
        }
        List<StudyPage> wanted =
                pages.stream().filter(page -> page.appliesTo(session.study())).toList();
        Tabs.update(folder, wanted, StudyPage::title);
        showSelected();
        Layouts.rescueFocus(folder);
    }

    private void showSelected() {
        selected().ifPresent(page -> {
            folder.getSelection().setControl(controls.computeIfAbsent(page, this::create));
            if (current.add(page)) {
                page.refresh();
            }
        });
    }

    private Composite create(StudyPage page) {
        Composite control = new Composite(folder, SWT.NONE);
        control.setLayout(new FillLayout());
        control.setBackground(Colours.PAPER);
        control.setBackgroundMode(SWT.INHERIT_DEFAULT);
        page.create(control, this);
        return control;
    }
}
