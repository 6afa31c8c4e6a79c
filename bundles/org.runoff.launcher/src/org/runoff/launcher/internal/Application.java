package org.runoff.launcher.internal;

import java.util.List;
import java.util.Locale;

/** The two faces of the product. */
enum Application {
    // The workbench keeps its layout and preferences in the user's home, so that the installation may be read-only.
    WORKBENCH("org.runoff.app.workbench", "@user.home/.runoff/workbench", 6),
    // Commands have no data area to lock, so any number of them can run at once.
    COMMAND_LINE("org.runoff.cli.application", "@none", 4);

    private final String id;
    private final String dataArea;
    private final int startLevel;

    Application(String id, String dataArea, int startLevel) {
        this.id = id;
        this.dataArea = dataArea;
        this.startLevel = startLevel;
    }

    static Application chosenBy(List<String> arguments, boolean hasDisplay) {
        if (arguments.size() > 1) {
            return COMMAND_LINE;
        }
        boolean opensWindow = arguments.isEmpty()
                || arguments.getFirst().toLowerCase(Locale.ROOT).endsWith(".runoff")
                || hasDisplay && arguments.getFirst().equals("demo");
        return opensWindow ? WORKBENCH : COMMAND_LINE;
    }

    String id() {
        return id;
    }

    String dataArea() {
        return dataArea;
    }

    /** How far the framework starts. The product puts what only the workbench needs above the commands' level. */
    int startLevel() {
        return startLevel;
    }
}
