package org.runoff.core.internal;

import java.util.concurrent.CancellationException;

/** Hears how far a long job has come, and can ask it to stop. Any thread may call it. */
public interface Progress {

    Progress NONE = new Progress() {
        @Override
        public void report(String step, long done, long total) {
            // Nobody is listening.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** Says that {@code done} of {@code total} units of a step are done. The total is 0 where it is unknown. */
    void report(String step, long done, long total);

    boolean isCancelled();

    /** Ends a job that has nothing to keep when it is cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
