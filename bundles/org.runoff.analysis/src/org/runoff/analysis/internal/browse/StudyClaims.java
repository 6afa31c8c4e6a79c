package org.runoff.analysis.internal.browse;

import java.util.List;
import java.util.Optional;
import org.runoff.analysis.internal.Analysis;
import org.runoff.analysis.internal.ClaimReserve;
import org.runoff.analysis.internal.Snapshot;
import org.runoff.analysis.internal.data.ClaimData;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.model.internal.study.Study;

/**
 * A study's claims with their RDC reserves, ready to be browsed.
 *
 * @param method the label of the method that gave the reserves
 * @param failure why there are no reserves, if there are none
 */
public record StudyClaims(ClaimBrowser browser, String method, Optional<String> failure) {
    private static final String RDC = "rdc";

    /** Reserves by the study's first RDC that is ticked or, where it has none, by RDC with its defaults. */
    public static StudyClaims of(Analysis analysis, Snapshot snapshot, Progress progress) {
        Study study = snapshot.study();
        ClaimData data = analysis.data(snapshot, progress)
                .claims()
                .orElseThrow(() -> new InputException("The study has triangles only, and no claims."));
        MethodEntry method = MethodEntries.enabled(study).stream()
                .filter(entry -> entry.getId().startsWith(RDC))
                .findFirst()
                .orElseGet(() -> MethodEntries.parse(RDC));
        String label = MethodEntries.label(method);
        List<ClaimReserve> reserves = List.of();
        Optional<String> failure = Optional.empty();
        try {
            reserves = analysis.claimReserves(snapshot, method, progress);
        } catch (InputException e) {
            failure = Optional.of(String.valueOf(e.getMessage()));
        }
        ClaimList claims = new ClaimList(data, study.getAmendments(), reserves);
        return new StudyClaims(new ClaimBrowser(claims, "RDC reserve"), label, failure);
    }
}
