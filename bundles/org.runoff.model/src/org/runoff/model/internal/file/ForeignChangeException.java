package org.runoff.model.internal.file;

import java.nio.file.Path;
import org.runoff.core.internal.InputException;

/** Saving would overwrite what someone else has written since the study was opened. */
public final class ForeignChangeException extends InputException {

    private static final long serialVersionUID = 1L;

    ForeignChangeException(Path file) {
        super(file + " has been changed by someone else, so it was not overwritten. Save under another name,"
                + " or open it again.");
    }
}
