package org.runoff.cli.internal.install;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.URIUtil;
import org.runoff.core.internal.InputException;

/** Reads the ways to name an update site. */
final class UpdateSites {

    // Two letters at least, since C: starts a path.
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:");

    private UpdateSites() {}

    static URI address(String site) {
        try {
            return SCHEME.matcher(site).lookingAt() ? parse(site) : ofFile(Path.of(site));
        } catch (URISyntaxException | InvalidPathException e) {
            throw new InputException("'" + site + "' is neither a path nor an address. Name an update site.");
        }
    }

    private static URI parse(String address) throws URISyntaxException {
        return address.contains(" ") ? URIUtil.fromString(address) : new URI(address);
    }

    private static URI ofFile(Path path) {
        if (!Files.exists(path)) {
            throw new InputException("There is no " + path + ". Name an update site's folder, zip file or address.");
        }
        URI location = path.toAbsolutePath().normalize().toFile().toURI();
        return Files.isDirectory(path) ? location : URI.create("jar:" + location + "!/");
    }
}
