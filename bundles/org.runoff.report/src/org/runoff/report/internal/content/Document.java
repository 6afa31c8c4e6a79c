package org.runoff.report.internal.content;

import java.util.List;

/** A whole report. */
public record Document(String title, String description, List<Chapter> chapters) {

    /** One kind of result, or the data, or the settings. */
    public record Chapter(String title, List<Section> sections) {}
}
