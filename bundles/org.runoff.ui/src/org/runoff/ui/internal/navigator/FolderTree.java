package org.runoff.ui.internal.navigator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.runoff.core.internal.InputException;
import org.runoff.ui.internal.widgets.Background;
import org.runoff.ui.internal.widgets.Failures;
import org.runoff.ui.internal.widgets.Icons;

/** The tree under one folder. A folder is listed in the background when it is opened, and again on each refresh. */
final class FolderTree {
    private record Listing(Map<Path, List<Entry>> folders, String problem) {}

    private final TreeViewer viewer;
    private final Background background;
    private final Consumer<String> listed;
    private final Set<Path> opened = new HashSet<>();
    private Map<Path, List<Entry>> folders = Map.of();

    /** Adds the tree to a parent. The listener hears after each listing what went wrong, which may be nothing. */
    FolderTree(Composite parent, Consumer<String> listed) {
        this.listed = listed;
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        background = new Background(viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                entry -> ((Entry) entry).name(),
                entry -> Icons.image(((Entry) entry).type().icon())));
        viewer.getTree().addListener(SWT.Expand, event -> opened((Entry) event.item.getData()));
        viewer.getTree().addListener(SWT.Collapse, event -> opened.remove(((Entry) event.item.getData()).path()));
    }

    Tree control() {
        return viewer.getTree();
    }

    Optional<Entry> selected() {
        return Optional.ofNullable((Entry) viewer.getStructuredSelection().getFirstElement());
    }

    boolean isEmpty() {
        return control().getItemCount() == 0;
    }

    void show(Path root) {
        opened.clear();
        viewer.setInput(new Entry(root, Entry.Type.FOLDER));
        refresh();
    }

    void toggle(Entry folder) {
        if (opened.remove(folder.path())) {
            viewer.setExpandedState(folder, false);
        } else {
            opened(folder);
        }
    }

    private void opened(Entry folder) {
        opened.add(folder.path());
        refresh();
    }

    void refresh() {
        if (viewer.getInput() instanceof Entry root) {
            List<Path> wanted =
                    Stream.concat(Stream.of(root.path()), opened.stream()).toList();
            background.run("Listing the studies", progress -> list(wanted), this::show, listed);
        }
    }

    private static Listing list(List<Path> wanted) {
        Map<Path, List<Entry>> found = new HashMap<>();
        String problem = "";
        for (Path folder : wanted) {
            try {
                if (folder.equals(wanted.getFirst()) || Files.exists(folder)) {
                    found.put(folder, Entry.in(folder));
                }
            } catch (InputException e) {
                problem = problem.isEmpty() ? Failures.describe(e) : problem;
            }
        }
        return new Listing(found, problem);
    }

    private void show(Listing listing) {
        if (!listing.folders().equals(folders) || isEmpty()) {
            folders = listing.folders();
            opened.retainAll(folders.keySet());
            viewer.refresh();
        }
        opened.stream().sorted().forEach(path -> viewer.setExpandedState(new Entry(path, Entry.Type.FOLDER), true));
        listed.accept(listing.problem());
    }

    @NonNullByDefault({})
    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object folder) {
            return folders.getOrDefault(((Entry) folder).path(), List.of()).toArray();
        }

        @Override
        public Object getParent(Object entry) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            Entry entry = (Entry) element;
            return entry.type() == Entry.Type.FOLDER
                    && (!folders.containsKey(entry.path()) || getChildren(entry).length > 0);
        }
    }
}
