package org.runoff.cli.internal;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The command line as an application of the product, so that it sees the installed plug-ins. */
public final class CommandLineApplication implements IApplication {
    /** How long an interrupted command may take to print what it has. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final Terminal terminal = Terminal.ofProcess();
    private final CountDownLatch finished = new CountDownLatch(1);

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::interrupt, "Runoff interruption"));
        try {
            return RunoffCommand.execute(
                    terminal, (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        } finally {
            finished.countDown();
        }
    }

    @Override
    public void stop() {
        terminal.progress().cancel();
    }

    /** Answers Ctrl-C, which would otherwise end the process with nothing shown and a code that scripts do not know. */
    private void interrupt() {
        if (finished.getCount() == 0) {
            return;
        }
        stop();
        try {
            if (!finished.await(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
                terminal.tell(Failures.STOPPED);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(Failures.FAILED);
    }
}
