package org.runoff.core.method;

/**
 * The values of a method's declared parameters. Asking for a parameter that has no value, or by another type than
 * the declared one, throws {@link IllegalArgumentException}.
 *
 * @noimplement Runoff provides this, and may add methods to it.
 */
public interface Arguments {

    /** Whether the parameter has a value. Only one declared without a default can lack it. */
    boolean has(String name);

    /** The value of an {@code integer} parameter. */
    int integer(String name);

    /** The value of a {@code decimal} parameter. */
    double decimal(String name);

    /** The value of a {@code boolean} parameter. */
    boolean flag(String name);

    /** The value of a {@code text} or {@code choice} parameter. */
    String text(String name);
}
