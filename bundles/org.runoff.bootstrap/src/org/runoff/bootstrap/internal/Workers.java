package org.runoff.bootstrap.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.runoff.core.internal.Progress;

/** Shares numbered tasks among threads. */
record Workers(int threads) {

    /**
     * Runs the tasks from 0 on, until all are done or the user cancels.
     *
     * @return how many are done; they are always the first ones
     */
    int run(int tasks, Progress progress, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            while (!progress.isCancelled()) {
                int index = next.getAndIncrement();
                if (index >= tasks) {
                    return;
                }
                task.accept(index);
            }
        };
        int count = Math.min(threads, tasks);
        try (ExecutorService pool = Executors.newFixedThreadPool(count)) {
            CompletableFuture.allOf(IntStream.range(0, count)
                            .mapToObj(thread -> CompletableFuture.runAsync(worker, pool))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
        return Math.min(next.get(), tasks);
    }
}
