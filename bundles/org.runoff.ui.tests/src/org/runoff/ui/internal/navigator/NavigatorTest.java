package org.runoff.ui.internal.navigator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runoff.model.internal.file.StudyFile;
import org.runoff.ui.internal.claims.GridCase;
import org.runoff.ui.internal.claims.SixClaims;

class NavigatorTest extends GridCase {
    @TempDir
    Path folder;

    private Tree showFolder(Path shown) throws PartInitException {
        ((NavigatorView) page().showView(NavigatorView.ID)).showFolder(shown);
        waitForJobs();
        return all(shell(), Tree.class).getFirst();
    }

    private static List<String> names(TreeItem[] items) {
        return Stream.of(items).map(TreeItem::getText).toList();
    }

    private static void doubleClick(TreeItem item) {
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        waitForJobs();
    }

    @AfterEach
    void forgetTheFolder() {
        InstanceScope.INSTANCE.getNode("org.runoff.ui").remove(Navigator.CHOSEN_FOLDER);
        page().hideView(page().findView(NavigatorView.ID));
    }

    @Test
    void listsFoldersStudiesAndDataAndOpensThem() throws IOException, PartInitException {
        Path study = Files.createDirectory(folder.resolve("2022")).resolve("motor.runoff");
        StudyFile.create(study, SixClaims.study(folder)).save();
        Files.writeString(folder.resolve("notes.docx"), "");
        Files.writeString(folder.resolve("~$open.xlsx"), "");
        Tree tree = showFolder(folder);
        assertEquals(List.of("2022", "claims.csv"), names(tree.getItems()));

        doubleClick(tree.getItem(0));
        assertEquals(List.of("motor.runoff"), names(tree.getItem(0).getItems()));
        doubleClick(tree.getItem(0).getItem(0));
        assertEquals(study, session().path());

        doubleClick(tree.getItem(1));
        assertEquals("New Study", dialog().getText());
    }

    @Test
    void picksUpANewStudyWhenTheUserComesBack() throws IOException, PartInitException {
        Tree tree = showFolder(folder);
        Files.writeString(folder.resolve("fire.runoff"), "");
        shell().notifyListeners(SWT.Activate, new Event());
        waitForJobs();

        assertEquals(List.of("fire.runoff"), names(tree.getItems()));
    }

    @Test
    void saysSoWhenTheFolderHasGone() throws PartInitException {
        showFolder(folder.resolve("gone"));

        assertEquals(
                List.of(folder.resolve("gone") + " cannot be read: there is no such file or folder."),
                messages(shell()));
    }
}
