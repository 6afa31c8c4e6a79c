package org.runoff.core.method;

import java.util.random.RandomGenerator;

/** Draws outcomes from a method's own stochastic model. It is called on several threads at once. */
@FunctionalInterface
public interface ModelBootstrap {

    /**
     * What comes to be paid in one repetition, by claim period.
     *
     * @param rbns on claims that are reported
     * @param ibnr on claims that are not
     * @param adjustments how many resampled parameters had to be moved into their valid range, to be shown
     */
    record Outcome(double[] rbns, double[] ibnr, int adjustments) {}

    /**
     * Draws one outcome.
     *
     * @param random the only source of chance
     * @param estimationError whether to estimate the parameters afresh from resampled data, or take them as known
     * @throws ReservingException if the resampled data gives no estimate; such repetitions are counted and shown
     */
    Outcome draw(RandomGenerator random, boolean estimationError);
}
