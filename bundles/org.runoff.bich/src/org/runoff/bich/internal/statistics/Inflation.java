package org.runoff.bich.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.runoff.core.internal.registry.MethodDescriptor;

/** The factors ĉ that carry amounts from the historic claims' prices to the object's: Rosenlund (2012), section 6.1. */
public final class Inflation {
    private final double[] ratios;
    private final double pooled;

    /** The factors from what each claim period has paid, in the object and in the mean image. */
    public Inflation(double[] paid, double[] meanPaid) {
        ratios = new double[paid.length];
        Arrays.setAll(ratios, period -> paid[period] / meanPaid[period]);
        pooled = Arrays.stream(paid).sum() / Arrays.stream(meanPaid).sum();
    }

    /** (6.2) or (6.3). A period whose own ratio is not positive would get no error at all, so it takes the pooled one. */
    public double[] factors(MethodDescriptor.Scaling scaling) {
        return IntStream.range(0, ratios.length)
                .mapToDouble(period ->
                        scaling == MethodDescriptor.Scaling.BY_PERIOD && hasOwn(period) ? ratios[period] : pooled())
                .toArray();
    }

    /** (6.3), or 1 if that is not positive. */
    double pooled() {
        return hasPooled() ? pooled : 1;
    }

    boolean hasOwn(int period) {
        return isUsable(ratios[period]);
    }

    boolean hasPooled() {
        return isUsable(pooled);
    }

    private static boolean isUsable(double ratio) {
        return ratio > 0 && Double.isFinite(ratio);
    }
}
