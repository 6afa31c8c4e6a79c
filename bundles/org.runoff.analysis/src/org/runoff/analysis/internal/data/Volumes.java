package org.runoff.analysis.internal.data;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.analysis.internal.notes.Phrases;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.Volume;
import org.runoff.io.internal.Role;
import org.runoff.io.internal.series.PeriodValues;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.SourceKind;

/** Reads the premiums, priors and exposures of some claim periods. */
record Volumes(Inputs inputs, List<String> labels) {

    /** The data with the volumes that the study has, from the lines with a segment's value in each of its columns. */
    Observations addTo(Observations known, Map<String, String> segment) {
        Observations withPremiums = add(known, SourceKind.PREMIUMS, Role.PREMIUM, Volume.PREMIUM, segment);
        Observations withPriors = add(withPremiums, SourceKind.PRIORS, Role.PRIOR, Volume.PRIOR, segment);
        return add(withPriors, SourceKind.EXPOSURES, Role.EXPOSURE, Volume.EXPOSURE, segment);
    }

    private Observations add(
            Observations known, SourceKind kind, Role role, Volume volume, Map<String, String> segment) {
        return Sources.single(inputs.study(), kind)
                .map(source -> known.with(volume, read(source, role, segment)))
                .orElse(known);
    }

    private double[] read(DataSource source, Role role, Map<String, String> segment) {
        DataSource filtered = EcoreUtil.copy(source);
        segment.forEach((column, value) -> filtered.getFilters().add(Studies.filter(column, value)));
        try {
            PeriodValues values = PeriodValues.read(inputs.source(filtered), role, inputs.progress());
            inputs.record(values.report(), List.of(source));
            return values.forPeriods(labels);
        } catch (InputException e) {
            if (segment.isEmpty()) {
                throw e;
            }
            throw new InputException(
                    "Each segment needs " + Sources.words(source.getKind()) + " of its own, told apart by "
                            + Phrases.list(List.copyOf(segment.keySet())) + ". " + e.getMessage(),
                    e);
        }
    }
}
