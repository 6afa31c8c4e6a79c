package org.runoff.core.internal.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.runoff.core.internal.valuation.LifeKinds.Kind;

/** Sorts one claim period's claims into cohorts by what is known of them at its age, in linear time. */
final class CohortSorter {

    private CohortSorter() {}

    /** The cohorts of the reported claims. Each keeps the given order, which tells nothing of their future. */
    static List<ObservedCohort> sort(ClaimHistories histories, int[] claims, int claimPeriod, int age) {
        LifeKinds kinds = histories.lifeKinds();
        List<ObservedCohort.Traits> traits = new ArrayList<>();
        int[] slotOfKind = slots(kinds.kinds(), claimPeriod, age, traits);
        int[] slots = new int[claims.length];
        int[] sizes = new int[traits.size() + 1];
        for (int k = 0; k < claims.length; k++) {
            slots[k] = slotOfKind[kinds.kindOf(claims[k])];
            sizes[slots[k]]++;
        }
        int[][] members = new int[sizes.length][];
        Arrays.setAll(members, slot -> new int[sizes[slot]]);
        int[] filled = new int[sizes.length];
        for (int k = 0; k < claims.length; k++) {
            members[slots[k]][filled[slots[k]]++] = claims[k];
        }
        List<ObservedCohort> cohorts = new ArrayList<>();
        for (int slot = 1; slot < sizes.length; slot++) {
            if (sizes[slot] > 0) {
                cohorts.add(new ObservedCohort(histories, traits.get(slot - 1), members[slot]));
            }
        }
        return cohorts;
    }

    /** Lists the traits that can be told apart at this age, and gives each kind their number from 1, or else 0. */
    private static int[] slots(List<Kind> kinds, int claimPeriod, int age, List<ObservedCohort.Traits> traits) {
        int[] slotOfKind = new int[kinds.size()];
        for (int k = 0; k < kinds.size() && kinds.get(k).reportingDelay() < age; k++) {
            Kind kind = kinds.get(k);
            int observed = age - kind.reportingDelay();
            ObservedCohort.Traits seen = new ObservedCohort.Traits(
                    claimPeriod, kind.reportingDelay(), Math.min(kind.life(), observed), kind.life() <= observed);
            if (kind.life() > 0) {
                if (traits.isEmpty() || !traits.getLast().equals(seen)) {
                    traits.add(seen);
                }
                slotOfKind[k] = traits.size();
            }
        }
        return slotOfKind;
    }
}
