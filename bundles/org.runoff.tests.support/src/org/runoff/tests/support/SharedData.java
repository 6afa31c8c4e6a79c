package org.runoff.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published data sets, which lie in a folder outside the checkout. */
public final class SharedData {

    private static final String FOLDER_PROPERTY = "runoff.test.data";

    private SharedData() {}

    /** Returns the named data file, or skips the calling test where there is no data folder. */
    public static Path file(String name) {
        Path folder = Path.of(System.getProperty(FOLDER_PROPERTY, "../../../shared/data"))
                .toAbsolutePath()
                .normalize();
        assumeTrue(Files.isDirectory(folder), () -> "Needs " + name + " from " + folder + ", which is absent");
        return folder.resolve(name);
    }
}
