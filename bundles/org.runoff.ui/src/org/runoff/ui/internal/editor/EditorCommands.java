package org.runoff.ui.internal.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.handlers.IHandlerService;

/** What the workbench's commands do while one study editor is active. */
final class EditorCommands {
    private final IEditorSite site;
    private final Map<String, Handler> handlers = new HashMap<>();

    EditorCommands(IEditorSite site) {
        this.site = site;
    }

    void handle(String command, Runnable action, BooleanSupplier enabled) {
        Handler handler = new Handler(action, enabled);
        handlers.put(command, handler);
        site.getService(IHandlerService.class).activateHandler(command, handler);
    }

    /** Brings menu items and buttons up to date with the editor's state. */
    void update() {
        handlers.values().forEach(handler -> handler.setEnabled(null));
    }

    private static final class Handler extends AbstractHandler {
        private final Runnable action;
        private final BooleanSupplier enabled;

        Handler(Runnable action, BooleanSupplier enabled) {
            this.action = action;
            this.enabled = enabled;
        }

        @Override
        public void setEnabled(@Nullable Object context) {
            setBaseEnabled(enabled.getAsBoolean());
        }

        @Override
        @NonNullByDefault({})
        public Object execute(ExecutionEvent event) {
            action.run();
            return null;
        }
    }
}
