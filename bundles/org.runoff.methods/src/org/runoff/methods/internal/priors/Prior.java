package org.runoff.methods.internal.priors;

import java.util.Arrays;
import org.runoff.core.method.Arguments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.Volume;
import org.runoff.methods.internal.Volumes;

/** The ultimates that were expected before any claim was seen: given as such, or as premium times a loss ratio. */
record Prior(Volumes basis, double ratio) {
    private static final String LOSS_RATIO = "loss-ratio";

    static Prior of(KnownData data, Arguments arguments) {
        if (arguments.has(LOSS_RATIO)) {
            Volumes premiums = Volumes.premiums(data)
                    .orElseThrow(() -> new ReservingException(
                            "A loss ratio needs a premium for each claim period. Give a file of premiums."));
            return new Prior(premiums, arguments.decimal(LOSS_RATIO));
        }
        return data.volumes(Volume.PRIOR)
                .map(priors -> new Prior(new Volumes("prior ultimate", priors), 1))
                .orElseThrow(() -> new ReservingException("It needs a prior ultimate for each claim period. Give a"
                        + " file of priors, or a file of premiums and the parameter loss-ratio."));
    }

    double[] ultimates() {
        double[] ultimates = new double[basis.values().length];
        Arrays.setAll(ultimates, origin -> ratio * basis.of(origin));
        return ultimates;
    }
}
