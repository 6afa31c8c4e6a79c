package org.runoff.ui.internal.tasks;

import java.util.Map;
import java.util.Optional;
import org.runoff.analysis.internal.Task;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.study.CalibrationRun;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.Trial;
import org.runoff.report.internal.content.Notice;
import org.runoff.ui.internal.form.Form;
import org.runoff.ui.internal.methods.MethodEdits;
import org.runoff.ui.internal.runs.RunPage;
import org.runoff.ui.internal.runs.RunPane;
import org.runoff.ui.internal.session.StudyPage;
import org.runoff.ui.internal.session.StudySession;
import org.runoff.ui.internal.session.StudySite;
import org.runoff.ui.internal.widgets.Banner;

/** Sweeps one method's parameters, and applies the setting that is proposed. */
public final class CalibrationPage extends RunPage {

    public CalibrationPage() {
        super(
                Task.CALIBRATION,
                new Texts(
                        "Calibrate",
                        "Run calibration",
                        "Which parameters suit this portfolio?",
                        "Choose a method on the left, list the values to try with the simplest first, and press Run calibration."
                                + "\n\nEvery combination is tried on the same drawn portfolios. Runoff proposes the simplest one"
                                + " that cannot be told from the best, and measures its error on fresh portfolios, so that"
                                + " choosing does not flatter it."));
    }

    @Override
    public boolean appliesTo(Study study) {
        return StudyPage.hasClaims(study);
    }

    @Override
    protected void addSettings(Form form, StudySite site, RunPane runs) {
        StudySession session = site.session();
        new SweepFields(form, session);
        BichFields.addSampling(
                form.folded("Precision and seed", false), session.study().getBich());
        Banner proposal = runs.addBanner();
        form.onRefresh(() -> offerProposal(proposal, session));
    }

    private static void offerProposal(Banner banner, StudySession session) {
        banner.hide();
        CalibrationRun run = session.study().getResults().getCalibration();
        if (run == null) {
            return;
        }
        Optional<Trial> proposed = run.getTrials().stream()
                .filter(trial -> trial.getLabel().equals(run.getProposed()))
                .findFirst();
        Optional<MethodEntry> entry = session.study().getMethods().stream()
                .filter(each -> MethodEntries.label(each).equals(run.getMethod()))
                .findFirst();
        if (proposed.isPresent() && entry.isPresent() && !hasParameters(entry.get(), proposed.get())) {
            banner.show(
                    Notice.finding("The proposal is " + run.getProposed() + "."),
                    "Apply it to " + run.getMethod(),
                    () -> session.edit("Apply Proposal", study -> apply(study, entry.get(), proposed.get())));
        }
    }

    private static boolean hasParameters(MethodEntry entry, Trial trial) {
        Map<String, String> given = MethodEntries.spec(entry).arguments();
        return trial.getParameters().stream()
                .allMatch(setting -> setting.getValue().equals(given.get(setting.getName())));
    }

    private static void apply(Study study, MethodEntry entry, Trial trial) {
        trial.getParameters()
                .forEach(setting -> MethodEdits.setParameter(study, entry, setting.getName(), setting.getValue()));
    }
}
