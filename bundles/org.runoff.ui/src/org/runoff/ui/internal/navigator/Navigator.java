package org.runoff.ui.internal.navigator;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.runoff.report.internal.content.Notice;
import org.runoff.ui.internal.RecentStudies;
import org.runoff.ui.internal.StudyEditors;
import org.runoff.ui.internal.importing.ImportWizard;
import org.runoff.ui.internal.widgets.Banner;
import org.runoff.ui.internal.widgets.Colours;
import org.runoff.ui.internal.widgets.ContextMenu;
import org.runoff.ui.internal.widgets.Copying;
import org.runoff.ui.internal.widgets.Fields;
import org.runoff.ui.internal.widgets.Fonts;
import org.runoff.ui.internal.widgets.Layouts;

/** The controls of the navigator. */
final class Navigator {
    static final String CHOSEN_FOLDER = "studyFolder";

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.runoff.ui");
    private final Composite view;
    private final Label name;
    private final Link note;
    private final Banner problem;
    private final FolderTree tree;
    private Optional<Path> folder = Optional.empty();

    Navigator(Composite parent) {
        view = new Composite(parent, SWT.NONE);
        view.setBackground(Colours.PAPER);
        view.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 6)
                .extendedMargins(0, 0, 8, 0)
                .applyTo(view);
        name = Fields.label(view, "");
        name.setFont(Fonts.bold());
        problem = new Banner(view);
        note = Layouts.link(view, "", this::chooseFolder);
        Stream.of(name, note)
                .forEach(GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .indent(10, 0)
                        .hint(50, SWT.DEFAULT)::applyTo);
        tree = new FolderTree(view, this::listed);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        tree.control()
                .addListener(SWT.DefaultSelection, event -> tree.selected().ifPresent(this::open));
        ContextMenu.of(tree.control())
                .add("&Open", () -> tree.selected().ifPresent(this::open))
                .add(
                        "Copy &Path",
                        () -> tree.selected()
                                .ifPresent(entry -> Copying.text(entry.path().toString())))
                .add("&Refresh", tree::refresh)
                .add("Choose a &Folder...", this::chooseFolder);
        // Files change while the user is in another program, and a share sends no word of it.
        Shell window = parent.getShell();
        Listener back = event -> tree.refresh();
        window.addListener(SWT.Activate, back);
        view.addDisposeListener(event -> window.removeListener(SWT.Activate, back));
        listed("");
        chosenFolder()
                .or(() -> RecentStudies.list().stream().findFirst().map(Path::getParent))
                .ifPresent(this::show);
    }

    private Optional<Path> chosenFolder() {
        return Optional.ofNullable(preferences.get(CHOSEN_FOLDER, null)).map(Path::of);
    }

    void chooseFolder() {
        DirectoryDialog dialog = new DirectoryDialog(view.getShell());
        dialog.setText("Choose a Folder of Studies");
        folder.ifPresent(shown -> dialog.setFilterPath(shown.toString()));
        dialog.openDialog().map(Path::of).ifPresent(this::keep);
    }

    void keep(Path chosen) {
        preferences.put(CHOSEN_FOLDER, chosen.toString());
        show(chosen);
    }

    void follow(Path study) {
        if (chosenFolder().isEmpty() && folder.filter(study::startsWith).isEmpty()) {
            show(study.resolveSibling(""));
        } else {
            tree.refresh();
        }
    }

    private void show(Path shown) {
        folder = Optional.of(shown);
        name.setText(Layouts.literal(Objects.toString(shown.getFileName(), shown.toString())));
        name.setToolTipText(Layouts.literal(shown.toString()));
        tree.show(shown);
    }

    private void listed(String failure) {
        if (failure.isEmpty()) {
            problem.hide();
        } else {
            problem.show(Notice.warning(failure));
        }
        String state = folder.isEmpty() ? "The studies of a folder are listed here. " : "This folder has no studies. ";
        note.setText((failure.isEmpty() ? state : "") + "<a>Choose a folder</a>");
        Layouts.setShown(name, folder.isPresent());
        Layouts.setShown(note, tree.isEmpty());
        view.layout();
    }

    private void open(Entry entry) {
        switch (entry.type()) {
            case FOLDER -> tree.toggle(entry);
            case STUDY -> StudyEditors.open(entry.path());
            case DATA -> ImportWizard.importFile(view.getShell(), entry.path());
        }
    }

    void focus() {
        tree.refresh();
        tree.control().setFocus();
    }
}
