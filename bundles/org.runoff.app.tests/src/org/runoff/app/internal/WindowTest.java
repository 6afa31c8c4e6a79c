package org.runoff.app.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runoff.ui.internal.StudyInput;
import org.runoff.ui.internal.start.Start;

class WindowTest {

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    private static List<String> names(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> names = Stream.of(menu.getItems())
                .map(item -> item.getText().replace("&", "").replaceFirst("\t.*", ""))
                .filter(name -> !name.isEmpty())
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return names;
    }

    @Test
    void hasOnlyItsOwnMenus() {
        assertEquals(
                List.of("File", "Edit", "Study", "View", "Help"),
                names(window().getShell().getMenuBar()));
    }

    @Test
    void everyMenuItemAndShortcutNamesACommandThatExists() {
        ICommandService commands = window().getService(ICommandService.class);
        List<String> ids = Stream.of(Platform.getExtensionRegistry().getExtensions("org.runoff.app"))
                .flatMap(extension -> Stream.of(extension.getConfigurationElements()))
                .flatMap(WindowTest::commandIds)
                .toList();

        assertTrue(ids.contains("org.runoff.ui.run"));
        assertEquals(
                List.of(),
                ids.stream().filter(id -> !commands.getCommand(id).isDefined()).toList());
    }

    private static Stream<String> commandIds(IConfigurationElement element) {
        return Stream.concat(
                Stream.ofNullable(element.getAttribute("commandId")),
                Stream.of(element.getChildren()).flatMap(WindowTest::commandIds));
    }

    @Test
    void opensTheStudyThatTheCommandLineNames(@TempDir Path folder) {
        Path study = folder.resolve("motor liability.runoff");
        Start.open(window(), List.of(study.toString()));

        assertEquals(
                new StudyInput(study),
                window().getActivePage().getActiveEditor().getEditorInput());
        window().getActivePage().closeAllEditors(false);
    }
}
