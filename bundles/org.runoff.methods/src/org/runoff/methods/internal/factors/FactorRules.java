package org.runoff.methods.internal.factors;

import java.util.OptionalDouble;
import org.runoff.core.method.Arguments;
import org.runoff.core.method.KnownData;

/**
 * The declared parameters of the methods that rest on development factors. A step counts from 0, and leads from the
 * development period of its number to the next.
 *
 * @param diagonals how many of each step's latest ratios are averaged
 * @param fitFrom the first step that the exponential curve is fitted to
 * @param smoothFrom the first step that takes its factor from the curve
 * @param tailPeriods the number of steps beyond the triangle
 * @param tailFactor the typed product of those steps' factors; without it they come from the curve
 */
public record FactorRules(
        Average average, int diagonals, int fitFrom, int smoothFrom, int tailPeriods, OptionalDouble tailFactor) {

    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** Volume-weighted averages of all ratios, with no smoothing and no tail. */
    public static final FactorRules PLAIN =
            new FactorRules(Average.VOLUME, UNLIMITED, 0, UNLIMITED, 0, OptionalDouble.empty());

    public static FactorRules of(KnownData data, Arguments arguments) {
        int smoothFrom = step(arguments, "smooth-from", UNLIMITED);
        int tailPeriods = arguments.has("tail") ? arguments.integer("tail") : data.tailPeriods();
        boolean typedTail = arguments.has("tail-factor");
        return new FactorRules(
                "simple".equals(arguments.text("average")) ? Average.SIMPLE : Average.VOLUME,
                arguments.has("diagonals") ? arguments.integer("diagonals") : UNLIMITED,
                step(arguments, "fit-from", smoothFrom == UNLIMITED ? 0 : smoothFrom),
                smoothFrom,
                typedTail ? Math.max(1, tailPeriods) : tailPeriods,
                typedTail ? OptionalDouble.of(arguments.decimal("tail-factor")) : OptionalDouble.empty());
    }

    private static int step(Arguments arguments, String name, int otherwise) {
        return arguments.has(name) ? arguments.integer(name) - 1 : otherwise;
    }

    boolean fitsTail() {
        return tailPeriods > 0 && tailFactor.isEmpty();
    }
}
