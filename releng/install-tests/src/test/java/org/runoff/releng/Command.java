package org.runoff.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has been started. */
final class Command {

    private static final int TIMEOUT_MINUTES = 10;

    private final List<String> words;
    private final Process process;
    private final Path out;
    private final Path err;

    /** What a process left. */
    record Result(int exitCode, String out, String err) {}

    /** Starts a process in a folder, with exactly this environment. */
    Command(Path folder, Map<String, String> environment, List<String> words) {
        this.words = words;
        try {
            out = Files.createTempFile("runoff", ".out");
            err = Files.createTempFile("runoff", ".err");
            ProcessBuilder builder = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().clear();
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a tool of this machine, which must succeed. */
    static void run(Path folder, String... words) throws IOException, InterruptedException {
        new Command(folder, System.getenv(), List.of(words)).output();
    }

    Result result() throws IOException, InterruptedException {
        try {
            if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                fail(words + " did not end");
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** The standard output of a process that must succeed. */
    String output() throws IOException, InterruptedException {
        Result result = result();
        assertEquals(0, result.exitCode(), () -> words + "\n" + result.out() + result.err());
        return result.out();
    }
}
