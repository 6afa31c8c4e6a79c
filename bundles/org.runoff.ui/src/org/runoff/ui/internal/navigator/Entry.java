package org.runoff.ui.internal.navigator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.file.FileErrors;
import org.runoff.model.internal.file.StudyFile;
import org.runoff.ui.internal.importing.DataFiles;

/** A study, a data file or a folder, as the navigator lists it. */
record Entry(Path path, Entry.Type type) {
    /** In the order in which they are listed. */
    enum Type {
        FOLDER("folder"),
        STUDY("study"),
        DATA("data");

        private final String icon;

        Type(String icon) {
            this.icon = icon;
        }

        String icon() {
            return icon;
        }
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /**
     * What a folder holds that Runoff can open. It may be on a slow share, so call this off the UI thread.
     *
     * @throws InputException if the folder cannot be read
     */
    static List<Entry> in(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.flatMap(path -> of(path).stream())
                    .sorted(Comparator.comparing(Entry::type).thenComparing(Entry::name, Collator.getInstance()))
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, e.getCause());
        }
    }

    private static InputException unreadable(Path folder, IOException cause) {
        return new InputException(folder + " cannot be read: " + FileErrors.reason(cause) + ".", cause);
    }

    private static Optional<Entry> of(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || name.startsWith("~$")) {
            return Optional.empty();
        }
        if (Files.isDirectory(path)) {
            return Optional.of(new Entry(path, Type.FOLDER));
        }
        if (name.endsWith(StudyFile.EXTENSION)) {
            return Optional.of(new Entry(path, Type.STUDY));
        }
        return DataFiles.isData(name) ? Optional.of(new Entry(path, Type.DATA)) : Optional.empty();
    }
}
