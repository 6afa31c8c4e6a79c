package org.runoff.ui.internal.tasks;

import java.util.List;
import org.runoff.analysis.internal.Task;
import org.runoff.model.internal.study.BootstrapOptions;
import org.runoff.model.internal.study.ProcessChoice;
import org.runoff.model.internal.study.ResidualChoice;
import org.runoff.model.internal.study.SchemeChoice;
import org.runoff.model.internal.study.StandardizationChoice;
import org.runoff.ui.internal.form.Binding;
import org.runoff.ui.internal.form.Choice;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.form.Notation;
import org.runoff.ui.internal.methods.MethodList;
import org.runoff.ui.internal.runs.RunPage;
import org.runoff.ui.internal.runs.RunPane;
import org.runoff.ui.internal.session.StudySite;

/** Bootstraps the triangle around each method. */
public final class BootstrapPage extends RunPage {
    private static final List<Choice<SchemeChoice>> SCHEMES = List.of(
            new Choice<>(SchemeChoice.AUTOMATIC, "Automatic"),
            new Choice<>(SchemeChoice.RESIDUAL, "Residual"),
            new Choice<>(SchemeChoice.PARAMETRIC, "Parametric"),
            new Choice<>(SchemeChoice.ENGLAND, "England-Verrall"),
            new Choice<>(SchemeChoice.MODEL, "Method's own"));
    private static final List<Choice<Integer>> POWERS =
            List.of(new Choice<>(1, "1, Poisson"), new Choice<>(2, "2, gamma"));
    private static final List<Choice<StandardizationChoice>> STANDARDIZATIONS = List.of(
            new Choice<>(StandardizationChoice.NONE, "None"),
            new Choice<>(StandardizationChoice.PROCESS, "Process error"),
            new Choice<>(StandardizationChoice.DOUBLE, "Double"),
            new Choice<>(StandardizationChoice.DOUBLE_SPLIT, "Double, split"));
    private static final List<Choice<ResidualChoice>> RESIDUALS = List.of(
            new Choice<>(ResidualChoice.DEGREES_OF_FREEDOM, "Degrees of freedom"),
            new Choice<>(ResidualChoice.HAT_MATRIX, "Hat matrix"));
    private static final List<Choice<ProcessChoice>> PROCESSES =
            List.of(new Choice<>(ProcessChoice.GAMMA, "Gamma"), new Choice<>(ProcessChoice.POISSON, "Poisson"));

    public BootstrapPage() {
        super(
                Task.BOOTSTRAP,
                new Texts(
                        "Bootstrap",
                        "Run bootstrap",
                        "How uncertain is the reserve, judged from the triangle alone?",
                        "Tick the methods on the left, and press Run bootstrap.\n\nRunoff makes many triangles that the fitted"
                                + " model could have given, and reserves each again. You get the distribution of the outcome, with"
                                + " process and estimation error apart. It takes methods that work on triangles."));
    }

    @Override
    protected void addSettings(Form form, StudySite site, RunPane runs) {
        BootstrapOptions options = site.session().study().getBootstrap();
        new MethodList(form, site.session());
        form.heading("Bootstrap");
        form.choice(
                "Scheme",
                "Automatic is the method's own bootstrap where it has one, and else the residual one.",
                SCHEMES,
                options::getScheme,
                options::setScheme);
        form.choice(
                "Variance power",
                "The variance of an increment is proportional to its mean to this power.",
                POWERS,
                options::getPower,
                options::setPower);
        form.text(
                "Repetitions",
                "The number of triangles drawn.",
                Binding.required(Notation.atLeast(2), options::getRepetitions, options::setRepetitions));
        addAdvanced(form.folded("Advanced", false), options);
    }

    private static void addAdvanced(Form form, BootstrapOptions options) {
        form.text(
                "Seed",
                "The same seed gives the same result on any computer.",
                Binding.required(Notation.SEED, options::getSeed, options::setSeed));
        form.choice(
                "Standardization",
                "What each prediction error is divided by: nothing, its process error, or an error from a bootstrap within the bootstrap.",
                STANDARDIZATIONS,
                options::getStandardization,
                options::setStandardization);
        form.text(
                "Inner repetitions",
                "The repetitions within each repetition of the double bootstrap.",
                Binding.required(Notation.atLeast(2), options::getInnerRepetitions, options::setInnerRepetitions));
        form.choice(
                "Adjust residuals by",
                "How the residuals are scaled for the parameters that were fitted.",
                RESIDUALS,
                options::getResiduals,
                options::setResiduals);
        form.choice(
                "Process distribution",
                "The distribution of future payments in England and Verrall's scheme.",
                PROCESSES,
                options::getProcess,
                options::setProcess);
        form.check(
                "Estimate the dispersion anew each time",
                "Each drawn triangle has a dispersion of its own.",
                options::isReestimateDispersion,
                options::setReestimateDispersion);
    }
}
