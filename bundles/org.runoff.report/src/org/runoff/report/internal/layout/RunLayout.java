package org.runoff.report.internal.layout;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.BacktestRun;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.BootstrapRun;
import org.runoff.model.internal.study.CalibrationRun;
import org.runoff.model.internal.study.MethodResult;
import org.runoff.model.internal.study.ReserveRun;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.SelectionRun;
import org.runoff.report.internal.content.Section;

/** How one kind of run is shown. */
public sealed interface RunLayout
        permits ReserveLayout, BichLayout, BootstrapLayout, CalibrationLayout, BacktestLayout, BookingLayout {

    String SUMMARY = "Summary";
    String BY_PERIOD = "By period";

    static RunLayout of(Run run) {
        return switch (run) {
            case ReserveRun reserve -> new ReserveLayout(reserve);
            case BichRun bich -> new BichLayout(bich);
            case BootstrapRun bootstrap -> new BootstrapLayout(bootstrap);
            case CalibrationRun calibration -> new CalibrationLayout(calibration);
            case BacktestRun backtest -> new BacktestLayout(backtest);
            case SelectionRun selection -> new BookingLayout(selection);
            default ->
                throw new IllegalArgumentException(
                        "No layout for " + run.eClass().getName());
        };
    }

    String title();

    /** The methods that have results, or failures, of their own. */
    List<? extends MethodResult> methods();

    /** The results of a segment or, for null, of the whole portfolio. */
    List<Section> sections(@Nullable String segment);

    /** The results as scripts read them. */
    Records records(boolean withSegments);
}
