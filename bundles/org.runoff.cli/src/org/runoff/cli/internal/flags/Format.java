package org.runoff.cli.internal.flags;

/** How results are printed. */
public enum Format {
    TABLE,
    CSV,
    JSON
}
