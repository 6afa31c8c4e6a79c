package org.runoff.bich.internal.result;

/** Why a run ended. */
public enum Stop {
    /** It has not: the result is a partial one. */
    RUNNING,
    COMPLETED,
    PRECISION_REACHED,
    /** It reached the greatest number of repetitions before the wanted precision. */
    LIMIT_REACHED,
    CANCELLED
}
