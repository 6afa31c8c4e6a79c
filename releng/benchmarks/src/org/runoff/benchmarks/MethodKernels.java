package org.runoff.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.FuturePayments;
import org.runoff.simulation.internal.Example;
import org.runoff.validation.Methods;
import org.runoff.validation.Portfolios;

/** One call of a method on Example 1 with a million claims, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class MethodKernels {
    private final Observations known =
            Portfolios.value(Example.MACK, Example.MACK.paperClaims()).observations();
    private final BoundMethod ladder = Methods.bind("chain-ladder");
    private final BoundMethod schnieper = Methods.bind("schnieper");
    private final BoundMethod rdc = Methods.bind("rdc:q0=500,w0=1");

    /** JMH makes one for each thread. */
    public MethodKernels() {}

    @Benchmark
    public FuturePayments chainLadder() throws MethodFailure {
        return ladder.predict(known);
    }

    @Benchmark
    public FuturePayments schnieper() throws MethodFailure {
        return schnieper.predict(known);
    }

    @Benchmark
    public FuturePayments rdc() throws MethodFailure {
        return rdc.predict(known);
    }
}
