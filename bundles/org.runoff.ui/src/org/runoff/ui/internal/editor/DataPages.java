package org.runoff.ui.internal.editor;

import java.util.List;
import org.runoff.ui.internal.claims.ClaimsPage;
import org.runoff.ui.internal.session.StudyPage;
import org.runoff.ui.internal.triangle.TrianglePage;

/** The pages that show a study's data. */
final class DataPages {

    private DataPages() {}

    static List<StudyPage> create() {
        return List.of(new TrianglePage(), new ClaimsPage());
    }
}
