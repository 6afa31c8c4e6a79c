package org.runoff.ui.internal.tasks;

import org.eclipse.emf.common.util.ECollections;
import org.runoff.analysis.internal.Task;
import org.runoff.model.internal.study.BacktestOptions;
import org.runoff.model.internal.study.Study;
import org.runoff.ui.internal.form.Binding;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.form.Notation;
import org.runoff.ui.internal.methods.MethodList;
import org.runoff.ui.internal.runs.RunPage;
import org.runoff.ui.internal.runs.RunPane;
import org.runoff.ui.internal.session.StudyPage;
import org.runoff.ui.internal.session.StudySite;

/** Reserves at earlier dates, against what was paid since. */
public final class BacktestPage extends RunPage {

    public BacktestPage() {
        super(
                Task.BACKTEST,
                new Texts(
                        "Back-test",
                        "Run back-test",
                        "How would each method have done in the past?",
                        "Say on the left how far to go back, and press Run back-test.\n\nEach method reserves with only what"
                                + " was known then. Its prediction is set against what the data has since shown, with the"
                                + " outcome's percentile. With no earlier moment, the study's own valuation date is used."));
    }

    @Override
    protected void addSettings(Form form, StudySite site, RunPane runs) {
        Study study = site.session().study();
        BacktestOptions options = study.getBacktest();
        form.heading("Go back");
        form.text(
                        "By periods",
                        "One or several numbers of periods before the valuation, with semicolons between them.",
                        Binding.list(
                                Notation.atLeast(1),
                                options::getPeriodsBack,
                                values -> ECollections.setEList(options.getPeriodsBack(), values)))
                .whenEmpty("such as 1; 2");
        if (StudyPage.hasClaims(study)) {
            form.text(
                            "Or to dates",
                            "One or several month ends, such as 2008-12-31, with semicolons between them.",
                            Binding.list(
                                    Notation.DATE,
                                    options::getDates,
                                    values -> ECollections.setEList(options.getDates(), values)))
                    .whenEmpty("yyyy-mm-dd");
        }
        new MethodList(form, site.session());
    }
}
