package org.runoff.cli.internal.install;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code runoff install}. */
@Command(name = "install", description = "Install or update a feature, such as a further method, from an update site.")
public final class InstallCommand implements Runnable {

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "SITE",
            description = "The update site: a folder, a zip file or an address. Its code will run with your rights.")
    private String site = "";

    @Parameters(
            index = "1",
            paramLabel = "FEATURE",
            description = "The feature's id, or org.runoff.product to update Runoff itself.")
    private String feature = "";

    @Override
    public void run() {
        spec.commandLine().getOut().println(Installer.ofThisProduct().install(UpdateSites.address(site), feature));
    }
}
