package org.runoff.model.internal.file;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.ecore.resource.Resource;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.Study;

/** The paths of a study's data, which are relative to its folder so that the folder can be moved or shared. */
public final class SourcePaths {

    private SourcePaths() {}

    /** The folder of the study's file or, where it has none, the working folder. */
    public static Path folderOf(Study study) {
        Resource resource = study.eResource();
        if (resource == null || resource.getURI() == null || !resource.getURI().isFile()) {
            return Path.of("");
        }
        return Path.of(resource.getURI().toFileString()).resolveSibling("");
    }

    public static Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            throw new InputException("'" + path + "' is not a file name on this system. Choose the file again.", e);
        }
    }

    /** How a study in a folder names a file: by a relative path, unless the file is on another drive. */
    public static String relative(Path folder, Path file) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return path.toString().replace(File.separatorChar, '/');
    }

    static void rebase(Study study, Path oldFolder, Path newFile) {
        for (DataSource source : study.getSources()) {
            if (source.getPath() != null) {
                String path = relative(newFile.resolveSibling(""), resolve(oldFolder, source.getPath()));
                if (!path.equals(source.getPath())) {
                    source.setPath(path);
                }
            }
        }
    }
}
