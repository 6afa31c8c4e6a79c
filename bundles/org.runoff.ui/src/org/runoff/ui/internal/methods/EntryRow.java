package org.runoff.ui.internal.methods;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.runoff.core.internal.registry.MethodDescriptor;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.ui.internal.form.Binding;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.widgets.Colours;
import org.runoff.ui.internal.widgets.Layouts;
import org.runoff.ui.internal.widgets.Scrolled;

/** One of a study's methods: a check box, and its parameters folded away beneath it. */
final class EntryRow {
    private final StudySession session;
    private final MethodEntry entry;
    private final Optional<MethodDescriptor> descriptor;
    private final Composite row;
    private final Button box;
    private final Link toggle;
    private final Label detail;
    private final Label problem;
    private @Nullable Form form;

    EntryRow(Composite parent, StudySession session, MethodEntry entry, Optional<MethodDescriptor> descriptor) {
        this.session = session;
        this.entry = entry;
        this.descriptor = descriptor;
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 2).applyTo(row);
        box = MethodList.checkBox(row, descriptor.map(MethodDescriptor::name).orElse(entry.getId()));
        descriptor.ifPresent(method -> box.setToolTipText(MethodList.describe(method)));
        box.addListener(SWT.Selection, event -> {
            boolean ticked = box.getSelection();
            session.edit(ticked ? "Tick Method" : "Untick Method", study -> entry.setEnabled(ticked));
        });
        toggle = Layouts.link(row, "Options", () -> setOpen(form == null));
        detail = indented(Layouts.paragraph(row, ""));
        problem = indented(Layouts.paragraph(row, ""));
        problem.setForeground(Colours.ERROR);
    }

    private static <C extends Control> C indented(C control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(24, 0)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    Control control() {
        return row;
    }

    void refresh() {
        box.setSelection(entry.isEnabled());
        String label = MethodEntries.label(entry);
        say(detail, label.equals(entry.getId()) ? "" : label);
        say(problem, problem());
        if (form != null) {
            form.refresh();
        }
    }

    private String problem() {
        if (descriptor.isEmpty()) {
            return "Its plug-in is not installed. The study keeps its settings.";
        }
        return MethodEdits.repeatsAnother(session.study(), entry)
                ? "The same as another entry. Change a parameter, or give it a name."
                : "";
    }

    private static void say(Label label, String text) {
        label.setText(Layouts.literal(text));
        Layouts.setShown(label, !text.isEmpty());
    }

    void setOpen(boolean open) {
        session.finishTyping();
        if (form != null) {
            form.control().dispose();
        }
        form = open ? createForm() : null;
        toggle.setText(open ? "<a>Close</a>" : "<a>Options</a>");
        refresh();
        Scrolled.reflowAround(toggle);
    }

    private Form createForm() {
        Form fields = new Form(row, session);
        ((GridLayout) indented(fields.control()).getLayout()).marginBottom = 10;
        descriptor.ifPresent(method -> {
            fields.note(method.description());
            method.parameters().forEach(parameter -> Parameters.addField(fields, session.study(), entry, parameter));
        });
        fields.text(
                        "Name",
                        "What tables and bookings call this entry. Without one, its id and parameters name it.",
                        new Binding(
                                () -> Objects.toString(entry.getLabel(), ""),
                                name -> MethodEdits.rename(session.study(), entry, name)))
                .whenEmpty("automatic");
        if (descriptor.filter(method -> !method.parameters().isEmpty()).isPresent()) {
            fields.link(
                    "Add again, with other parameters",
                    () -> session.edit("Add Method", study -> MethodEdits.repeat(study, entry)));
        }
        fields.link(
                "Remove from the study",
                () -> session.edit("Remove Method", study -> study.getMethods().remove(entry)));
        return fields;
    }
}
