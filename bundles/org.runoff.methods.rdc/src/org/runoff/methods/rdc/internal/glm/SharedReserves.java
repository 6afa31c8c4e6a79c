package org.runoff.methods.rdc.internal.glm;

import java.util.ArrayList;
import java.util.List;
import org.runoff.core.method.Cohort;
import org.runoff.core.method.KnownClaims;

/** The model's costs of the open claims, scaled so that each claim period sums to RDC's RBNS reserve. */
final class SharedReserves {
    private final double[] reserves;
    private int claimsWithUnseenLevel;
    private int claimsLeftToRdc;

    SharedReserves(KnownClaims claims, int origins, RemainingCostModel model, double[] rdcReserves) {
        int[] claimPeriods = new int[claims.size()];
        double[] costs = new double[claims.size()];
        double[] costOfPeriod = new double[origins];
        double[] rbnsOfPeriod = new double[origins];
        int claim = 0;
        for (Cohort cohort : claims.cohorts()) {
            for (int end = claim + cohort.size(); claim < end; claim++) {
                claimPeriods[claim] = cohort.claimPeriod();
                if (!cohort.isClosed()) {
                    costs[claim] = model.cost(claim, cohort.life());
                    claimsWithUnseenLevel += model.hasUnseenLevel(claim) ? 1 : 0;
                    costOfPeriod[cohort.claimPeriod()] += costs[claim];
                    rbnsOfPeriod[cohort.claimPeriod()] += rdcReserves[claim];
                }
            }
        }
        reserves = rdcReserves.clone();
        for (claim = 0; claim < reserves.length; claim++) {
            int period = claimPeriods[claim];
            if (costOfPeriod[period] > 0) {
                reserves[claim] = rbnsOfPeriod[period] * costs[claim] / costOfPeriod[period];
            } else if (reserves[claim] != 0) {
                claimsLeftToRdc++;
            }
        }
    }

    double[] reserves() {
        return reserves.clone();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (claimsWithUnseenLevel > 0) {
            warnings.add("Open claims with a background value that no closed claim has: " + claimsWithUnseenLevel
                    + ". That value counts as average.");
        }
        if (claimsLeftToRdc > 0) {
            warnings.add("Open claims that keep RDC's own reserve: " + claimsLeftToRdc
                    + ". The model gives no cost to any claim of their period.");
        }
        return warnings;
    }
}
