package org.runoff.ui.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** Restores the studies that were open when the workbench was last closed. */
public final class StudyInputFactory implements IElementFactory {

    @Override
    @NonNullByDefault({})
    public IAdaptable createElement(IMemento memento) {
        return new StudyInput(Path.of(memento.getString(StudyInput.FILE_KEY)));
    }
}
