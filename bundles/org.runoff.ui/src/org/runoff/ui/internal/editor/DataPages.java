package org.runoff.ui.internal.editor;

import java.util.List;
import org.runoff.ui.internal.session.StudyPage;

/** The pages that show a study's data. */
final class DataPages {

    private DataPages() {}

    static List<StudyPage> create() {
        return List.of();
    }
}
