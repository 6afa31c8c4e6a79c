package org.runoff.cli.internal.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runoff.core.internal.InputException;

class UpdateSitesTest {

    @TempDir
    Path folder;

    @Test
    void readsAFolder() {
        assertEquals(folder, Path.of(UpdateSites.address(folder.toString())));
    }

    @Test
    void looksInsideAZipFile() throws IOException {
        Path zip = Files.createFile(folder.resolve("my site.zip"));
        String address = UpdateSites.address(zip.toString()).toString();
        assertTrue(address.startsWith("jar:file:/") && address.endsWith("/my%20site.zip!/"), address);
    }

    @Test
    void takesAnAddressWithItsSpacesEncodedOrNot() {
        assertEquals("/my site", UpdateSites.address("file:/my%20site").getPath());
        assertEquals("/my site", UpdateSites.address("file:/my site").getPath());
    }

    @Test
    void refusesAPathThatIsNotThere() {
        assertThrows(
                InputException.class,
                () -> UpdateSites.address(folder.resolve("absent").toString()));
    }
}
