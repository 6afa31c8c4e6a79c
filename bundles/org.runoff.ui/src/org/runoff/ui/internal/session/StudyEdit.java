package org.runoff.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.runoff.model.internal.study.Study;

/** Any change to a study, recorded so that it can be undone. */
final class StudyEdit extends AbstractCommand {
    private final List<ChangeDescription> changes = new ArrayList<>();

    private StudyEdit(String label, ChangeDescription change) {
        super(label);
        changes.add(change);
    }

    /** Makes a change and returns its record, if it changed anything. A change that throws is taken back whole. */
    static Optional<StudyEdit> make(String label, Study study, Consumer<Study> change) {
        ChangeRecorder recorder = new ChangeRecorder(study);
        try {
            change.accept(study);
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        }
        ChangeDescription recorded = recorder.endRecording();
        return recorded.getObjectChanges().isEmpty() ? Optional.empty() : Optional.of(new StudyEdit(label, recorded));
    }

    void append(StudyEdit later) {
        changes.addAll(later.changes);
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // The change was made while it was recorded.
    }

    @Override
    public void undo() {
        changes.reversed().forEach(ChangeDescription::applyAndReverse);
    }

    @Override
    public void redo() {
        changes.forEach(ChangeDescription::applyAndReverse);
    }
}
