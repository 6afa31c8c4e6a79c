package org.runoff.ui.internal.tasks;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.core.internal.registry.MethodDescriptor;
import org.runoff.core.internal.registry.Parameter;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.CalibrationOptions;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.model.internal.study.Sweep;
import org.runoff.ui.internal.form.Binding;
import org.runoff.ui.internal.form.Choice;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.methods.Parameters;
import org.runoff.ui.internal.session.StudySession;

/** The method to calibrate, and a field of values to try for each parameter that it declares. */
final class SweepFields {
    private final StudySession session;
    private final CalibrationOptions options;
    private final MethodCatalog catalog = MethodCatalog.installed();
    private final Composite holder;
    private Optional<MethodDescriptor> method = Optional.empty();
    private Form fields;

    SweepFields(Form form, StudySession session) {
        this.session = session;
        options = session.study().getCalibration();
        form.heading("Calibration");
        form.choice(
                "Method",
                "One of the methods that are ticked in the comparison.",
                this::choices,
                () -> entry().map(MethodEntries::label).orElse(""),
                this::choose);
        holder = form.wide(new Composite(form.control(), SWT.NONE));
        GridLayoutFactory.fillDefaults().applyTo(holder);
        fields = new Form(holder, session);
        form.onRefresh(this::refresh);
    }

    private List<Choice<String>> choices() {
        return MethodEntries.enabled(session.study()).stream()
                .map(MethodEntries::label)
                .map(label -> new Choice<>(label, label))
                .toList();
    }

    private Optional<MethodEntry> entry() {
        return MethodEntries.enabled(session.study()).stream()
                .filter(entry -> options.getMethod() == null
                        || MethodEntries.label(entry).equals(options.getMethod()))
                .findFirst();
    }

    private void choose(String label) {
        Optional<String> before = entry().map(MethodEntry::getId);
        session.edit("Change Method", study -> {
            options.setMethod(label);
            if (!before.equals(entry().map(MethodEntry::getId))) {
                options.getSweeps().clear();
            }
        });
    }

    private void refresh() {
        Optional<MethodDescriptor> wanted = entry().flatMap(entry -> catalog.find(entry.getId()));
        if (!wanted.equals(method)) {
            method = wanted;
            fields.control().dispose();
            fields = new Form(holder, session);
            method.ifPresent(this::addFields);
            holder.requestLayout();
        }
        fields.refresh();
    }

    private void addFields(MethodDescriptor descriptor) {
        fields.note(
                descriptor.parameters().isEmpty()
                        ? descriptor.name() + " has no parameters. Choose another method."
                        : "Type the values to try, with the simplest first, such as 1; 5; 20.");
        for (Parameter parameter : descriptor.parameters()) {
            fields.text(
                            Parameters.label(parameter),
                            parameter.help() + " Each value must be " + parameter.expectation() + ".",
                            Binding.list(
                                    Parameters.notation(parameter),
                                    () -> values(parameter),
                                    values -> setValues(parameter, values)))
                    .whenEmpty("not varied");
        }
    }

    private Optional<Sweep> sweep(Parameter parameter) {
        return options.getSweeps().stream()
                .filter(sweep -> parameter.name().equals(sweep.getParameter()))
                .findFirst();
    }

    private List<String> values(Parameter parameter) {
        return sweep(parameter).<List<String>>map(Sweep::getValues).orElse(List.of());
    }

    private void setValues(Parameter parameter, List<String> values) {
        entry().map(MethodEntries::label).ifPresent(options::setMethod);
        if (values.isEmpty()) {
            sweep(parameter).ifPresent(EcoreUtil::remove);
            return;
        }
        Sweep sweep = sweep(parameter).orElseGet(Studies.FACTORY::createSweep);
        sweep.setParameter(parameter.name());
        ECollections.setEList(sweep.getValues(), values);
        options.getSweeps().add(sweep);
    }
}
