package org.runoff.model.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.Study;
import org.xml.sax.SAXParseException;

/** Turns a study into the bytes of its file, and back. */
public final class StudyFormat {

    /** Raised whenever a file may hold something that an earlier release does not understand. */
    static final int VERSION = 1;

    private StudyFormat() {}

    /** The bytes of a study, which must be a copy: it is taken out of its resource and given the format's version. */
    public static byte[] write(Study copy) {
        copy.setFormatVersion(VERSION);
        StudyResource resource = new StudyResource();
        resource.getContents().add(copy);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Study read(byte[] bytes, String name) {
        StudyResource resource = new StudyResource();
        try {
            resource.load(new ByteArrayInputStream(bytes), null);
        } catch (IOException | RuntimeException e) {
            // What a newer release added fails to load, and then its version is the better explanation.
            requireKnownVersion(rootOf(resource, name, e), name);
            throw damaged(name, describe(e), e);
        }
        Study study = rootOf(resource, name, null);
        requireKnownVersion(study, name);
        Completeness.firstGap(study).ifPresent(gap -> {
            throw damaged(name, gap, null);
        });
        return Studies.completed(study);
    }

    private static Study rootOf(StudyResource resource, String name, @Nullable Exception failure) {
        if (!resource.getContents().isEmpty() && resource.getContents().getFirst() instanceof Study study) {
            return study;
        }
        String detail = failure == null ? "" : " (" + describe(failure) + ")";
        throw new InputException(name + " is not a Runoff study" + detail + ". Choose a .runoff file.");
    }

    private static void requireKnownVersion(Study study, String name) {
        if (study.getFormatVersion() > VERSION) {
            throw new InputException(name + " was saved by a newer Runoff, in format " + study.getFormatVersion()
                    + ". This one reads up to format " + VERSION + ". Update Runoff to open it.");
        }
        if (study.getFormatVersion() < 1) {
            throw damaged(name, "it has no formatVersion", null);
        }
    }

    private static String describe(Throwable failure) {
        return switch (failure) {
            case IllegalValueException bad ->
                "line " + bad.getLine() + ": '" + bad.getValue() + "' is not a valid "
                        + bad.getFeature().getName();
            case FeatureNotFoundException unknown ->
                "line " + unknown.getLine() + ": '" + unknown.getName() + "' does not belong here";
            case StudyResource.RepeatedElement repeated -> repeated.getMessage();
            case XMIException other
            when other.getLine() > 0 -> "line " + other.getLine() + ": this element does not belong here";
            case SAXParseException syntax -> "line " + syntax.getLineNumber() + ": " + syntax.getMessage();
            default -> failure.getCause() == null ? "it is not well-formed XML" : describe(failure.getCause());
        };
    }

    private static InputException damaged(String name, String fault, @Nullable Exception cause) {
        String message = name + " is damaged: " + fault.replaceFirst("\\.$", "")
                + ". Correct it in a text editor, or go back to an earlier copy.";
        return cause == null ? new InputException(message) : new InputException(message, cause);
    }
}
