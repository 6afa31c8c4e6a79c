package org.runoff.releng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a team and a method's author do with the archive and the update site, and nothing else. */
class InstalledProductTest {

    private static final String FEATURE = "org.example.additive.feature";
    private static final String SIMULATE = "simulate --example 1 --claims 5000 --seed 1 --out skadeår.csv";
    private static final String BICH = "bich skadeår.csv --repetitions 100 --seed 1 --format csv --method ";

    @TempDir
    static Path author;

    private static String firstSite;
    private static String secondSite;

    private Installation runoff;

    @BeforeAll
    static void buildTheExampleTwice() throws IOException, InterruptedException {
        Path example = Installation.CHECKOUT.resolve("examples/additive-method");
        Command.run(author, "cp", "-R", example.toString(), "example");
        firstSite = buildExample("v1", "verify");
        secondSite = buildExample("v2", "package");
        Command.run(author, "chmod", "-R", "a+rX", ".");
    }

    private static String buildExample(String qualifier, String phase) throws IOException, InterruptedException {
        Path example = author.resolve("example");
        Command.run(
                example,
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "--batch-mode",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "-Dtycho.localArtifacts=ignore",
                "-Drunoff.site=" + Installation.BUILD.resolve("repository").toUri(),
                "-DforceContextQualifier=" + qualifier,
                "clean",
                phase);
        return Files.move(example.resolve("site/target/repository"), author.resolve("site " + qualifier))
                .toString();
    }

    @BeforeEach
    void unpack(@TempDir Path folder) throws IOException, InterruptedException {
        runoff = new Installation(folder);
    }

    @Test
    void installsRunsAndUpdatesAThirdPartyMethod() throws IOException, InterruptedException {
        assertFalse(runoff.output("methods").contains("additive"));

        assertEquals("Installed " + FEATURE + " 1.0.0.v1.", install(firstSite));
        assertTrue(runoff.output("methods").contains("Additive loss ratio"));

        runoff.output(SIMULATE);
        double additive = totalRootMsep(runoff.output(BICH + "additive"));
        double chainLadder = totalRootMsep(runoff.output(BICH + "chain-ladder"));
        // In Example 1 the future follows what has been paid, which chain ladder uses and this method does not.
        assertTrue(additive > chainLadder && chainLadder > 0, additive + " against " + chainLadder);

        assertEquals("Updated to " + FEATURE + " 1.0.0.v2.", install(secondSite));
        assertEquals(FEATURE + " 1.0.0.v2 is installed, and the site has nothing newer.", install(firstSite));
        assertEquals(additive, totalRootMsep(runoff.output(BICH + "additive")));
    }

    @Test
    void runsAndTakesAMethodWhenReadOnly() throws IOException, InterruptedException {
        runoff.makeReadOnly();

        runoff.output(SIMULATE);
        install(firstSite);

        assertTrue(totalRootMsep(runoff.output(BICH + "additive")) > 0);
    }

    @Test
    void runsSideBySideFromTheFirstStart() throws IOException, InterruptedException {
        Files.writeString(runoff.home().resolve("paid.csv"), "origin,development,value\n1,1,100\n1,2,150\n2,1,200\n");

        List<Command> runs = Stream.generate(() ->
                        runoff.start("reserve paid.csv --cumulative --method chain-ladder --format csv".split(" ")))
                .limit(3)
                .toList();

        for (Command run : runs) {
            assertEquals(100, total(run.output(), "reserve"), 1e-9);
        }
    }

    @Test
    void refusesBadUsageInOneMessage() throws IOException, InterruptedException {
        assertRefused("needs a display", runoff.start());
        assertRefused("Choose one of " + FEATURE, runoff.start("install", firstSite, "org.example.absent"));
        assertRefused("Cannot read the update site", runoff.start("install", ".", FEATURE));
        // Equinox's launcher would take this option for its own.
        assertRefused("-data", runoff.start("methods", "-data", "elsewhere"));

        runoff.set("RUNOFF_HEAP", "plenty");
        assertRefused("RUNOFF_HEAP", runoff.start("methods"));
    }

    @Test
    void takesTheHeapItIsGiven() throws IOException, InterruptedException {
        runoff.set("RUNOFF_HEAP", "512m");
        runoff.set("RUNOFF_OPTS", "-XX:+PrintCommandLineFlags");

        assertTrue(runoff.output("--version").contains("-XX:MaxHeapSize=" + 512 * 1024 * 1024));
    }

    private String install(String site) throws IOException, InterruptedException {
        return runoff.start("install", site, FEATURE).output().strip();
    }

    private static void assertRefused(String expected, Command command) throws IOException, InterruptedException {
        Command.Result result = command.result();
        assertEquals(2, result.exitCode(), result.err());
        assertTrue(result.err().contains(expected), result.err());
        assertFalse(result.err().contains("\tat "), result.err());
        assertEquals("", result.out());
    }

    private static double totalRootMsep(String csv) {
        return total(csv, "rmsep");
    }

    private static double total(String csv, String column) {
        List<List<String>> rows =
                csv.lines().map(line -> List.of(line.split(",", -1))).toList();
        List<String> total = rows.getLast();
        assertEquals("total", total.get(1));
        return Double.parseDouble(total.get(rows.getFirst().indexOf(column)));
    }
}
