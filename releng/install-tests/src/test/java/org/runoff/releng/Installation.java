package org.runoff.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The archive for this platform, unpacked outside the checkout for a user who has no Java and no locale. */
final class Installation {

    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
    static final Path BUILD = CHECKOUT.resolve("releng/product/target");

    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    private static final String NOBODY = "65534";

    private final Path folder;
    private final Path programs;
    private final Path home;
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> launch = new ArrayList<>();

    Installation(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        programs = Files.createDirectory(folder.resolve("Mes programmes installés"));
        home = Files.createDirectory(folder.resolve("Åsa Öberg"));
        Path archive = BUILD.resolve(
                MAC ? "products/runoff-macosx.cocoa.aarch64.tar.gz" : "products/runoff-linux.gtk.x86_64.tar.gz");
        Command.run(programs, "tar", "-xzf", archive.toString());

        launch.add(programs.resolve(MAC ? "Runoff.app/Contents/Eclipse/runoff" : "runoff/runoff")
                .toString());
        environment.put("PATH", "/usr/bin:/bin");
        environment.put("HOME", home.toString());
    }

    /** The user's home, which is also where commands run. */
    Path home() {
        return home;
    }

    void set(String variable, String value) {
        environment.put(variable, value);
    }

    void makeReadOnly() throws IOException, InterruptedException {
        Command.run(programs, "chmod", "-R", "a+rX,a-w", ".");
        if (Files.isWritable(programs)) {
            // Permissions do not bind root, so another user runs the product.
            Command.run(folder, "chmod", "a+rx", ".");
            Command.run(home, "chown", "-R", NOBODY, ".");
            launch.addAll(0, List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
    }

    Command start(String... arguments) {
        List<String> words = new ArrayList<>(launch);
        words.addAll(List.of(arguments));
        return new Command(home, environment, words);
    }

    /** The output of a command that must succeed, given as words between blanks. */
    String output(String line) throws IOException, InterruptedException {
        return start(line.split(" ")).output();
    }
}
