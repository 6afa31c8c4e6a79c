package org.runoff.validation;

import org.runoff.bootstrap.internal.BootstrapSettings;
import org.runoff.bootstrap.internal.ProcessDistribution;
import org.runoff.bootstrap.internal.ResidualAdjustment;
import org.runoff.bootstrap.internal.Scheme;
import org.runoff.bootstrap.internal.Standardization;

/** The triangle bootstraps as the command line runs them when no option is given. */
public final class Bootstraps {
    private Bootstraps() {}

    public static BootstrapSettings plain(Scheme scheme, int repetitions, long seed) {
        return new BootstrapSettings(
                scheme,
                1,
                Standardization.NONE,
                100,
                ResidualAdjustment.DEGREES_OF_FREEDOM,
                false,
                ProcessDistribution.GAMMA,
                repetitions,
                seed,
                0,
                0);
    }
}
