package org.runoff.cli.internal;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Help that shows options as they are usually typed, {@code --periods N}, and in the order of their declaration. */
final class SpacedHelp extends CommandLine.Help {

    SpacedHelp(CommandSpec command, ColorScheme colours) {
        super(spaced(command), colours);
    }

    /** Help is made only once the arguments have been parsed, so this does not change what is accepted. */
    private static CommandSpec spaced(CommandSpec command) {
        command.parser().separator(" ");
        command.usageMessage().sortOptions(false);
        return command;
    }
}
