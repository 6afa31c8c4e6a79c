package org.runoff.ui.internal.claims;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.Claim;
import org.runoff.model.internal.study.Treatment;
import org.runoff.ui.internal.session.StudySession;

/** The undoable edits of a study's claims. A claim has at most one amendment, and the file is never changed. */
record ClaimEdits(StudySession session) {
    Optional<Claim> amendment(String id) {
        return session.study().getAmendments().getClaims().stream()
                .filter(claim -> claim.getId().equals(id) && claim.getTreatment() != Treatment.AS_READ)
                .findFirst();
    }

    /** The reason that was given for treating a claim so, which is empty if it is not. */
    String reason(String id, Treatment treatment) {
        return amendment(id)
                .filter(claim -> claim.getTreatment() == treatment)
                .map(Claim::getReason)
                .orElse("");
    }

    void exclude(String id, String reason) {
        Claim exclusion = Studies.FACTORY.createClaim();
        exclusion.setId(id);
        exclusion.setTreatment(Treatment.EXCLUDED);
        exclusion.setReason(reason);
        amend("Exclude Claim", exclusion);
    }

    void correct(Claim correction) {
        amend("Correct Claim", correction);
    }

    private void amend(String label, Claim amendment) {
        session.edit(label, study -> {
            amendment(amendment.getId()).ifPresent(EcoreUtil::remove);
            study.getAmendments().getClaims().add(amendment);
        });
    }

    void restore(String id) {
        session.edit("Restore Claim", study -> amendment(id).ifPresent(EcoreUtil::remove));
    }
}
