package org.runoff.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import org.runoff.validation.Markdown;

/** Times whole BICH runs, one kind in each start, and prints a line for each figure. */
public final class BichRuns {
    private static final String LADDER = "chain-ladder";
    private static final String RDC = "rdc:q0=500,w0=1";

    private BichRuns() {}

    public static void main(String[] arguments) {
        switch (arguments[0]) {
            case "triangle-methods" -> triangleMethods();
            case "rdc" -> rdc();
            case "claims" -> scale(Workload.example(Integer.parseInt(arguments[1])));
            case "years" -> scale(Workload.spread(Integer.parseInt(arguments[1])));
            case "segments" -> scale(Workload.segmented(Integer.parseInt(arguments[1])));
            default -> throw new IllegalArgumentException("There is no benchmark " + arguments[0]);
        }
    }

    private static void triangleMethods() {
        Workload example = Workload.example(1);
        double ladder = time(example, LADDER);
        Markdown.print(
                "  against one thread: %.2f times as fast", Stopwatch.millisPerRepetition(example, 1, LADDER) / ladder);
        time(example, "schnieper");
        Markdown.print(
                "  against chain ladder alone: %+.1f%%", 100 * (time(example, LADDER, "schnieper") / ladder - 1));
    }

    private static void rdc() {
        Workload example = Workload.example(1);
        double millis = time(example, RDC);
        Markdown.print(
                "  against one thread: %.2f times as fast", Stopwatch.millisPerRepetition(example, 1, RDC) / millis);
    }

    private static void scale(Workload workload) {
        time(workload, LADDER);
        time(workload, RDC);
        System.gc();
        long held = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        Markdown.print("  claims, histories and ranks in memory: %,d MB", held >> 20);
        Reference.reachabilityFence(workload);
    }

    private static double time(Workload workload, String... specs) {
        double millis = Stopwatch.millisPerRepetition(workload, 0, specs);
        Markdown.print("%s, %s: %.3f ms a repetition", workload.name(), String.join(" and ", specs), millis);
        return millis;
    }
}
