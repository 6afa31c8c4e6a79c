package org.runoff.ui.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.runoff.analysis.internal.data.Sources;
import org.runoff.io.internal.preview.Preview;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.Segmentation;
import org.runoff.model.internal.study.SegmentationMode;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.ui.internal.form.Choice;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.widgets.Background;
import org.runoff.ui.internal.widgets.Scrolled;

/** A check box for each column of the claim file that could split the claims into segments. */
public final class SegmentFields {
    private static final List<Choice<SegmentationMode>> MODES = List.of(
            new Choice<>(SegmentationMode.FULL, "Each segment"), new Choice<>(SegmentationMode.PARTIAL, "All pooled"));

    private final StudySession session;
    private final Segmentation segmentation;
    private final Composite holder;
    private final Background reading;
    private Optional<List<String>> offered = Optional.empty();
    private Form boxes;

    public SegmentFields(Form form, StudySession session) {
        this.session = session;
        segmentation = session.study().getSegmentation();
        holder = form.wide(new Composite(form.control(), SWT.NONE));
        GridLayoutFactory.fillDefaults().applyTo(holder);
        boxes = new Form(holder, session);
        reading = new Background(holder);
        form.onRefresh(this::refresh);
    }

    private void refresh() {
        boxes.refresh();
        Studies.sources(session.study(), SourceKind.CLAIMS).stream()
                .findFirst()
                .map(EcoreUtil::copy)
                .ifPresent(source -> {
                    Path folder = session.folder();
                    reading.run(
                            "Reading the columns",
                            progress -> spareColumns(source, folder),
                            this::offer,
                            failure -> offer(List.of()));
                });
    }

    private static List<String> spareColumns(DataSource source, Path folder) {
        Preview preview = Preview.of(Sources.of(source, folder));
        return IntStream.range(0, preview.headers().size())
                .filter(column -> !preview.columns().containsValue(column))
                .mapToObj(preview.headers()::get)
                .toList();
    }

    private void offer(List<String> headers) {
        List<String> columns = Stream.concat(headers.stream(), segmentation.getColumns().stream())
                .distinct()
                .toList();
        if (offered.equals(Optional.of(columns))) {
            return;
        }
        offered = Optional.of(columns);
        boxes.control().dispose();
        boxes = new Form(holder, session);
        boxes.note(
                columns.isEmpty()
                        ? "The claim file has no further column to split the claims by."
                        : "Split the claims by:");
        columns.forEach(this::addBox);
        if (!columns.isEmpty()) {
            boxes.choice(
                    "Reserve",
                    "Full segmentation reserves each segment by itself. Partial segmentation only draws by segment, and reserves the pooled claims.",
                    MODES,
                    segmentation::getMode,
                    segmentation::setMode);
        }
        boxes.refresh();
        Scrolled.reflowAround(boxes.control());
    }

    private void addBox(String column) {
        List<String> chosen = segmentation.getColumns();
        boxes.check(column, "Each value in this column is a segment.", () -> chosen.contains(column), ticked -> {
            chosen.remove(column);
            if (ticked) {
                chosen.add(column);
            }
        });
    }
}
