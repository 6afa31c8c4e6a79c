package org.runoff.bich.internal.result;

/** How the first method of a pair compares with the second. */
public enum Verdict {
    BETTER,
    WORSE,
    INDISTINGUISHABLE
}
