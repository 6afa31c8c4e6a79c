package org.runoff.ui.internal.session;

import org.eclipse.swt.widgets.Composite;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.Study;

/** One tab of the study editor. It is created when it is first shown. */
public interface StudyPage {

    String title();

    /** Whether a study is of individual claims, and not of triangles. */
    static boolean hasClaims(Study study) {
        return !Studies.sources(study, SourceKind.CLAIMS).isEmpty();
    }

    /** Whether the page has a use for this study. One that has none gets no tab. */
    default boolean appliesTo(Study study) {
        return true;
    }

    /** Adds one control to the parent, which it then fills. */
    void create(Composite parent, StudySite site);

    /** Shows the study as it is now. Called after {@link #create}, and after each change once the page is visible. */
    void refresh();
}
