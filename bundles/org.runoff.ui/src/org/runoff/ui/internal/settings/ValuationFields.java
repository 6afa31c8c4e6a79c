package org.runoff.ui.internal.settings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.runoff.model.internal.study.Basis;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.ValuationSettings;
import org.runoff.ui.internal.form.Binding;
import org.runoff.ui.internal.form.Choice;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.form.Notation;
import org.runoff.ui.internal.session.StudySession;

/** The fields that say how dates become periods, and which claims and amounts are used. */
public final class ValuationFields {
    private static final List<Choice<PeriodGrain>> GRAINS = List.of(
            new Choice<>(PeriodGrain.MONTH, "Month"),
            new Choice<>(PeriodGrain.QUARTER, "Quarter"),
            new Choice<>(PeriodGrain.FOUR_MONTHS, "Four months"),
            new Choice<>(PeriodGrain.HALF_YEAR, "Half-year"),
            new Choice<>(PeriodGrain.YEAR, "Year"));
    private static final List<Choice<Basis>> BASES =
            List.of(new Choice<>(Basis.PAID, "Paid"), new Choice<>(Basis.INCURRED, "Incurred"));
    private static final Notation<LocalDate> MONTH_END = Notation.DATE.where(
            date -> date.getDayOfMonth() == date.lengthOfMonth(), "It must be the last day of a month.");

    private ValuationFields() {}

    public static void addCalendar(Form form, StudySession session, DataWatch data) {
        ValuationSettings valuation = session.study().getValuation();
        data.showInferred(
                form.text(
                        "Valuation date",
                        "The last day of a month. Whatever is dated later is unknown to the methods.",
                        Binding.optional(MONTH_END, valuation::getDate, valuation::setDate)),
                DataSummary::getValuationDate);
        addGrain(form, session, data);
        data.showInferred(
                form.text(
                        "Claim periods",
                        "The number of claim periods to reserve, counted back from the valuation date.",
                        Binding.optional(Notation.atLeast(1), valuation::getPeriods, valuation::setPeriods)),
                DataSummary::getPeriods);
    }

    /** While the grain is left to be inferred, the first choice says what came of that. */
    private static void addGrain(Form form, StudySession session, DataWatch data) {
        ValuationSettings valuation = session.study().getValuation();
        AtomicReference<String> automatic = new AtomicReference<>("Automatic");
        Supplier<List<Choice<PeriodGrain>>> choices = () -> {
            List<Choice<PeriodGrain>> all = new ArrayList<>(GRAINS);
            all.addFirst(new Choice<>(PeriodGrain.INFERRED, automatic.get()));
            return all;
        };
        form.choice(
                "Period length",
                "The length of a claim period and of a development period.",
                choices,
                valuation::getGrain,
                grain -> session.edit("Change Period length", study -> valuation.setGrain(grain)));
        data.onData(valued -> {
            String name = valuation.getGrain() == PeriodGrain.INFERRED
                    ? "Auto: " + valued.summary().getGrain().getLiteral()
                    : "Automatic";
            if (!automatic.getAndSet(name).equals(name)) {
                form.refresh();
            }
        });
    }

    static void addAmounts(Form form, ValuationSettings valuation) {
        form.text(
                "Tail periods",
                "The development periods after the triangle's last. A method that cannot take a tail says so.",
                Binding.required(Notation.atLeast(0), valuation::getTailPeriods, valuation::setTailPeriods));
        form.choice(
                "Amounts",
                "Incurred amounts are payments plus changes in case reserves.",
                BASES,
                valuation::getBasis,
                valuation::setBasis);
    }

    public static void addHistory(Form form, ValuationSettings valuation, DataWatch data) {
        form.note("The comparison draws from claims that occurred between these dates and have run off.");
        data.showInferred(
                form.text(
                        "History from",
                        "The earliest occurrence date, such as 2005-01-01.",
                        Binding.optional(Notation.DATE, valuation::getHistoryFrom, valuation::setHistoryFrom)),
                DataSummary::getHistoryFrom);
        data.showInferred(
                form.text(
                        "History to",
                        "The latest occurrence date, such as 2008-12-31.",
                        Binding.optional(Notation.DATE, valuation::getHistoryTo, valuation::setHistoryTo)),
                DataSummary::getHistoryTo);
        form.text(
                        "Large claims above",
                        "A claim is left out, and listed, when its amount in the period of its report exceeds this.",
                        Binding.optional(
                                Notation.NUMBER.where(amount -> amount > 0, "It must be above 0."),
                                valuation::getLargeClaimThreshold,
                                valuation::setLargeClaimThreshold))
                .whenEmpty("keep all");
    }
}
