package org.runoff.report.internal.content;

/** A sentence or a few for the reader. */
public record Notice(Severity severity, String text) implements Block {

    public enum Severity {
        /** A conclusion from the figures, such as the ranking of the methods. */
        FINDING,
        /** Background, such as what was inferred. */
        INFO,
        /** A reason to doubt the figures. */
        WARNING,
        /** Why figures are missing. */
        ERROR
    }

    /** The text, after a word for its severity where it has any, so that no reader depends on a colour. */
    public String labelled() {
        return switch (severity) {
            case FINDING, INFO -> text;
            case WARNING -> "Warning: " + text;
            case ERROR -> "Error: " + text;
        };
    }

    public static Notice finding(String text) {
        return new Notice(Severity.FINDING, text);
    }

    public static Notice info(String text) {
        return new Notice(Severity.INFO, text);
    }

    public static Notice warning(String text) {
        return new Notice(Severity.WARNING, text);
    }

    public static Notice error(String text) {
        return new Notice(Severity.ERROR, text);
    }
}
