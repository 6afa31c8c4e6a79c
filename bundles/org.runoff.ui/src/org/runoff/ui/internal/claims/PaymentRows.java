package org.runoff.ui.internal.claims;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.runoff.model.internal.study.Payment;
import org.runoff.ui.internal.widgets.Figures;
import org.runoff.ui.internal.widgets.GridContent;

/** One claim's payments. Those after the valuation date are grey, since no method sees them. */
record PaymentRows(List<Payment> payments, LocalDate valuationDate, int columns) implements GridContent {
    PaymentRows(List<Payment> payments, LocalDate valuationDate) {
        this(payments, valuationDate, payments.stream().anyMatch(payment -> payment.getCaseReserve() != null) ? 2 : 1);
    }

    boolean hasLaterPayments() {
        return payments.stream().anyMatch(this::isLater);
    }

    private boolean isLater(Payment payment) {
        return payment.getDate().isAfter(valuationDate);
    }

    @Override
    public int rows() {
        return payments.size();
    }

    @Override
    public List<String> heading(int column) {
        return List.of(column == 0 ? "Amount" : "Case reserve");
    }

    @Override
    public List<String> corner() {
        return List.of("Paid on");
    }

    @Override
    public String rowHeading(int row) {
        return payments.get(row).getDate().toString();
    }

    @Override
    public String text(int column, int row) {
        return value(column, row) instanceof Double amount ? Figures.fixed(amount, 2) : "";
    }

    @Override
    public Object value(int column, int row) {
        Payment payment = payments.get(row);
        return column == 0 ? payment.getAmount() : Objects.<Object>requireNonNullElse(payment.getCaseReserve(), "");
    }

    @Override
    public List<String> labels(int column, int row) {
        return isLater(payments.get(row)) ? List.of(ClaimRows.MUTED) : List.of();
    }
}
