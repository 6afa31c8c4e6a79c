package org.runoff.ui.internal.session;

/** The editor, as its pages see it. */
public interface StudySite {

    StudySession session();

    /** Brings a page to the front, created and refreshed. */
    <P extends StudyPage> P show(Class<P> page);
}
