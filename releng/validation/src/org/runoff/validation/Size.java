package org.runoff.validation;

import org.runoff.simulation.internal.Example;

/**
 * How large a check is.
 *
 * @param share of the paper's claims
 */
record Size(double share, int repetitions) {
    static final Size PAPER = new Size(1, 10_000);
    static final Size SMALL = new Size(0.1, 2000);

    int claims(Example example) {
        return (int) Math.round(share * example.paperClaims());
    }
}
