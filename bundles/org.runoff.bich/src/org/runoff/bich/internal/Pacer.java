package org.runoff.bich.internal;

/** Runs a costly action at once and then now and again: about twice a second, and in at most a tenth of the time. */
final class Pacer {
    private static final long PAUSE_NANOS = 400_000_000;
    private static final int PAUSES_PER_ACTION = 9;

    private final Runnable action;
    private long due = System.nanoTime();

    Pacer(Runnable action) {
        this.action = action;
    }

    void tick() {
        long start = System.nanoTime();
        if (start - due >= 0) {
            action.run();
            long end = System.nanoTime();
            due = end + Math.max(PAUSE_NANOS, PAUSES_PER_ACTION * (end - start));
        }
    }
}
