package org.runoff.report.internal.content;

/** What a column or an axis holds, which decides its format and alignment. */
public enum Kind {
    TEXT,
    /** Money, rounded to what its size warrants. */
    AMOUNT,
    /** Money that must agree with a ledger to the cent. */
    EXACT_AMOUNT,
    /** A whole number of things. */
    COUNT,
    /** A number near 1, such as a development factor. */
    RATIO,
    /** A fraction, shown as a percentage: 0.25 is 25%. */
    PERCENT,
    /** Any other number. */
    NUMBER
}
