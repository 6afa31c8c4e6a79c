package org.runoff.analysis.internal;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.claims.Claims;
import org.runoff.io.internal.claims.ClaimWriter;
import org.runoff.simulation.internal.Example;

/** Writes the simulated portfolios of Rosenlund (2012) as claim files. */
public final class Simulations {

    private Simulations() {}

    /**
     * Simulates an example, run off in full, and gives the number of claims written.
     *
     * @param claims how many to simulate, where the paper's number is not wanted
     */
    public static int write(int example, OptionalInt claims, long seed, Path file, Progress progress) {
        Example model = Example.numbered(example);
        progress.report("Simulating claims", 0, 0);
        Claims simulated = model.simulate(claims.orElse(model.paperClaims()), seed);
        ClaimWriter.write(simulated, file, progress);
        return simulated.size();
    }
}
