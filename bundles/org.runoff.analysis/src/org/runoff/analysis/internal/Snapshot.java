package org.runoff.analysis.internal;

import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.file.SourcePaths;
import org.runoff.model.internal.study.Study;

/** A study as it was at one moment. The original may be edited while another thread runs this. */
public final class Snapshot {

    private final Study study;
    private final Path folder;

    private Snapshot(Study study, Path folder) {
        this.study = study;
        this.folder = folder;
    }

    /** Copies a study, on the thread that edits it. Its data is looked for beside its file, if it has one. */
    public static Snapshot of(Study study) {
        return new Snapshot(Studies.completed(EcoreUtil.copy(study)), SourcePaths.folderOf(study));
    }

    /** The copy, which must not be changed. */
    public Study study() {
        return study;
    }

    /** What the paths of the data are relative to. */
    public Path folder() {
        return folder;
    }
}
