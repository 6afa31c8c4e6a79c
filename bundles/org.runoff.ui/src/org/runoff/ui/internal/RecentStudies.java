package org.runoff.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** The studies that were opened or saved last. */
public final class RecentStudies {
    private static final String KEY = "recentStudies";
    private static final int LIMIT = 8;

    private RecentStudies() {}

    /** The latest first. A file may have gone since, or be on a share that is out of reach. */
    public static List<Path> list() {
        return preferences().get(KEY, "").lines().map(Path::of).toList();
    }

    public static void add(Path file) {
        String files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
                .distinct()
                .limit(LIMIT)
                .map(Path::toString)
                .collect(Collectors.joining("\n"));
        preferences().put(KEY, files);
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.runoff.ui");
    }
}
