package org.runoff.ui.internal.claims;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.Limits;
import org.runoff.model.internal.study.Claim;
import org.runoff.model.internal.study.Treatment;
import org.runoff.ui.internal.form.Notation;
import org.runoff.ui.internal.widgets.Fields;

/** Corrects a claim's dates, background and payments, with a reason. */
final class CorrectionDialog extends TitleAreaDialog {
    private static final String PURPOSE = "The study keeps the correction and its reason. The file is not changed.";

    private record Inputs(
            Text occurred, Text reported, Text closed, List<Text> background, PaymentFields payments, Text reason) {}

    private final Claim original;
    private final String givenReason;
    private final Consumer<Claim> keep;
    private Optional<Inputs> inputs = Optional.empty();

    CorrectionDialog(Shell parent, Claim original, String givenReason, Consumer<Claim> keep) {
        super(parent);
        this.original = original;
        this.givenReason = givenReason;
        this.keep = keep;
        setHelpAvailable(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Correct Claim " + original.getId());
        setTitle("Claim " + original.getId());
        setMessage(PURPOSE);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite body = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 8).applyTo(body);
        Composite top = fields(body, 6);
        Text occurred = field(top, "Occurred:", original.getOccurred().toString());
        Text reported = field(top, "Reported:", original.getReported().toString());
        Text closed = field(top, "Closed:", Objects.toString(original.getClosed(), ""));
        closed.setMessage("still open");
        List<Text> background = original.getSegments().stream()
                .map(segment -> field(top, segment.getColumn() + ":", segment.getValue()))
                .toList();
        PaymentFields payments = new PaymentFields(body, original.getPayments(), () -> setErrorMessage(null));
        Fields.button(body, SWT.PUSH, "Add a Payment", payments::addEmpty);
        Text reason = field(fields(body, 2), "Reason:", givenReason);
        inputs = Optional.of(new Inputs(occurred, reported, closed, background, payments, reason));
        return area;
    }

    private static Composite fields(Composite parent, int columns) {
        Composite fields = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(fields);
        return fields;
    }

    private Text field(Composite parent, String label, String text) {
        Fields.label(parent, label);
        Text field = new Text(parent, SWT.BORDER);
        field.setText(text);
        field.setToolTipText(label.substring(0, label.length() - 1));
        field.addListener(SWT.Modify, event -> setErrorMessage(null));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(field);
        return field;
    }

    @Override
    protected void okPressed() {
        try {
            keep.accept(correction(inputs.orElseThrow()));
            super.okPressed();
        } catch (InputException refusal) {
            setErrorMessage(refusal.getMessage());
        }
    }

    private Claim correction(Inputs typed) {
        Claim claim = EcoreUtil.copy(original);
        claim.setTreatment(Treatment.CORRECTED);
        LocalDate occurred = date("Occurred", typed.occurred(), LocalDate.MIN);
        claim.setOccurred(occurred);
        claim.setReported(date("Reported", typed.reported(), occurred));
        claim.setClosed(typed.closed().getText().isBlank() ? null : date("Closed", typed.closed(), occurred));
        for (int column = 0; column < typed.background().size(); column++) {
            claim.getSegments()
                    .get(column)
                    .setValue(typed.background().get(column).getText().strip());
        }
        claim.getPayments().clear();
        claim.getPayments().addAll(typed.payments().read(occurred));
        claim.setReason(read("Reason", typed.reason(), Notation.TEXT));
        return claim;
    }

    /** Reads a date, which cannot come before the claim's occurrence. */
    static LocalDate date(String name, Text field, LocalDate occurred) {
        Notation<LocalDate> notation = Notation.DATE
                .where(
                        date -> date.getYear() >= Limits.FIRST_YEAR && date.getYear() <= Limits.LAST_YEAR,
                        "The year seems to be mistyped.")
                .where(date -> !date.isBefore(occurred), "It cannot come before the occurrence on " + occurred + ".");
        return read(name, field, notation);
    }

    /** Reads a field that must be filled, or puts the cursor in it and says what is wrong. */
    static <T> T read(String name, Text field, Notation<T> notation) {
        try {
            if (field.getText().isBlank()) {
                throw new InputException("It cannot be left empty.");
            }
            return notation.reader().apply(field.getText().strip());
        } catch (InputException e) {
            field.setFocus();
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }
}
