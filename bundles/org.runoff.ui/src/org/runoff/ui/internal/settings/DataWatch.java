package org.runoff.ui.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.analysis.internal.Snapshot;
import org.runoff.analysis.internal.data.StudyData;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.form.TextField;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.widgets.Background;

/** Values the study's data in the background each time a form is refreshed, for fields that show what was inferred. */
public final class DataWatch {
    private final List<Consumer<StudyData>> listeners = new ArrayList<>();
    private final List<Consumer<String>> failureListeners = new ArrayList<>();

    public DataWatch(Form form, StudySession session) {
        Background background = new Background(form.control());
        form.onRefresh(() -> {
            Snapshot snapshot = Snapshot.of(session.study());
            background.run(
                    "Reading the data",
                    progress -> session.analysis().data(snapshot, progress),
                    data -> listeners.forEach(listener -> listener.accept(data)),
                    failure -> failureListeners.forEach(listener -> listener.accept(failure)));
        });
    }

    public void onData(Consumer<StudyData> listener) {
        listeners.add(listener);
    }

    void onFailure(Consumer<String> listener) {
        failureListeners.add(listener);
    }

    /** Lets an empty field show, in grey, the value that is inferred for it. */
    void showInferred(TextField field, Function<DataSummary, @Nullable Object> value) {
        field.whenEmpty("inferred");
        onData(data -> field.whenEmpty(Objects.toString(value.apply(data.summary()), "inferred")));
        onFailure(failure -> field.whenEmpty("inferred"));
    }
}
