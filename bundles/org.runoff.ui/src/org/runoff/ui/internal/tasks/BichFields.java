package org.runoff.ui.internal.tasks;

import org.runoff.model.internal.study.BichOptions;
import org.runoff.ui.internal.form.Binding;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.form.Notation;

/** The settings of BICH, which the comparison and the calibration share. */
final class BichFields {
    private static final Notation<Double> POSITIVE = Notation.NUMBER.where(value -> value > 0, "It must be above 0.");

    private BichFields() {}

    static void addTo(Form form, BichOptions options) {
        addSampling(form.folded("Precision and seed", false), options);
        Form oneYear = form.folded("One-year risk", options.isOneYear() || options.getRunOffPeriods() != null);
        oneYear.check(
                "Reserve again after a year",
                "Gives the distribution of the run-off result, with its 99.5th percentile.",
                options::isOneYear,
                options::setOneYear);
        oneYear.text(
                "Or after periods",
                "Moves on by this many periods, in place of a year.",
                Binding.optional(Notation.atLeast(1), options::getRunOffPeriods, options::setRunOffPeriods));
        addSubsets(form.folded("Subsets and priors", false), options);
    }

    static void addSampling(Form form, BichOptions options) {
        form.text(
                "Repetitions",
                "The number of portfolios drawn, B. More give a narrower interval around each error.",
                Binding.required(Notation.atLeast(2), options::getRepetitions, options::setRepetitions));
        form.text(
                "Seed",
                "The same seed gives the same result on any computer.",
                Binding.required(Notation.SEED, options::getSeed, options::setSeed));
        form.text(
                        "Go on until within %",
                        "Goes on until each total root MSEP's 95% interval is within this percentage of it.",
                        Binding.optional(
                                Notation.PERCENT.where(
                                        share -> share > 0 && share < 1, "It must be between 0 and 100."),
                                options::getTargetPrecision,
                                options::setTargetPrecision))
                .whenEmpty("no target");
        form.text(
                "But at most",
                "The number of repetitions at which a run gives up on that precision.",
                Binding.required(Notation.atLeast(2), options::getMaxRepetitions, options::setMaxRepetitions));
    }

    private static void addSubsets(Form form, BichOptions options) {
        form.check(
                "Fix the report counts",
                "Each drawn portfolio has reported as many claims in each cell as yours.",
                options::isFixedReportCounts,
                options::setFixedReportCounts);
        String bounds =
                "A drawn portfolio is used only when the first method's reserves are within these multiples of their means.";
        form.text(
                        "Lower bound b1",
                        bounds,
                        Binding.optional(Notation.NUMBER, options::getLowerBound, options::setLowerBound))
                .whenEmpty("none");
        form.text("Upper bound b2", bounds, Binding.optional(POSITIVE, options::getUpperBound, options::setUpperBound))
                .whenEmpty("none");
        form.text(
                "Error in priors, %",
                "The coefficient of variation of the premiums or priors, as you judge it. At 0 they count as exact.",
                Binding.required(
                        Notation.PERCENT.where(share -> share >= 0, "It cannot be negative."),
                        options::getPriorCv,
                        options::setPriorCv));
    }
}
