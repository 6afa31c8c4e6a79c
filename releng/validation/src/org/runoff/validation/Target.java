package org.runoff.validation;

import java.util.Arrays;
import java.util.List;
import org.runoff.core.internal.registry.MethodSpec;

/**
 * The root MSEPs that a method should have on an example at the paper's size.
 *
 * @param rmseps by claim period, and then the total; NaN where the paper gives none
 * @param firstPeriod the number of the first claim period that is steady enough to be held to the tolerance
 * @param totalTolerance NaN where the total is only shown
 */
record Target(
        int example, String spec, double[] rmseps, int firstPeriod, double periodTolerance, double totalTolerance) {
    private static final double NONE = Double.NaN;

    /** Rosenlund (2012), Tables 3 to 6 and section 7.8. For chain ladder in 1 and Schnieper in 2, the exact column. */
    static final List<Target> ALL = List.of(
            steady(
                    1,
                    "chain-ladder",
                    0.05,
                    0,
                    6992,
                    17250,
                    25253,
                    33337,
                    42934,
                    52506,
                    64592,
                    77637,
                    94404,
                    116842,
                    146029,
                    316165),
            steady(
                    1,
                    "rdc:q0=500",
                    0.05,
                    0,
                    6510,
                    17244,
                    25847,
                    34172,
                    43979,
                    53120,
                    65843,
                    80318,
                    96109,
                    119753,
                    146503,
                    325508),
            steady(
                    1,
                    "ppcf-closed:q0=500",
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    535000),
            steady(2, "schnieper", 0.05, 0, 0, 404, 648, 856, 1085, 1466, 1865, 2226, 2631, 3131, 8448, 11154),
            steady(
                    3,
                    "chain-ladder",
                    0.05,
                    0,
                    257,
                    590,
                    1055,
                    1723,
                    2611,
                    3821,
                    5360,
                    7434,
                    10957,
                    15485,
                    24276,
                    36237),
            steady(3, "schnieper", 0.05, 0, 257, 590, 1055, 1723, 2611, 3821, 5360, 7434, 10651, 14230, 19355, 32109),
            steady(3, "rdc:q0=500,w0=1", 0.08, 0, 18, 156, 354, 667, 1183, 1888, 2788, 3844, 7051, 9850, 13349, 20929),
            heavyTailed(
                    "chain-ladder",
                    0,
                    639083,
                    928295,
                    0,
                    8858,
                    19854,
                    56890,
                    99351,
                    136817,
                    171564,
                    213716,
                    242177,
                    1347084),
            heavyTailed(
                    "schnieper",
                    0,
                    639083,
                    928295,
                    0,
                    8858,
                    19854,
                    56890,
                    99351,
                    136817,
                    171564,
                    209846,
                    233891,
                    1359985),
            heavyTailed(
                    "rdc:q0=500",
                    0,
                    635319,
                    886785,
                    0,
                    9567,
                    21881,
                    51257,
                    90488,
                    123484,
                    156713,
                    190951,
                    231280,
                    1295050));

    private static Target steady(int example, String spec, double totalTolerance, double... rmseps) {
        return new Target(example, spec, rmseps, 4, 0.06, totalTolerance);
    }

    private static Target heavyTailed(String spec, double... rmseps) {
        return new Target(4, spec, rmseps, 7, 0.15, NONE);
    }

    String method() {
        return MethodSpec.parse(spec).id();
    }

    /** The share by which a row may differ, or NaN where it is only shown. */
    double tolerance(int row) {
        if (row == rmseps.length - 1) {
            return totalTolerance;
        }
        return row + 1 < firstPeriod ? NONE : periodTolerance;
    }

    /**
     * The target for a share of the paper's claims. Both parts of an MSEP grow in step with the claims, and RDC keeps
     * as many claims in each interval. Fewer claims are noisier, so only the total is held, and to 10%.
     */
    Target scaledTo(double share) {
        return new Target(
                example,
                spec.replace("q0=500", "q0=" + Math.round(500 * share)),
                Arrays.stream(rmseps).map(rmsep -> rmsep * Math.sqrt(share)).toArray(),
                firstPeriod,
                NONE,
                0.10);
    }
}
