package org.runoff.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.runoff.model.internal.Studies.FACTORY;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.registry.MethodCatalog;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.file.Checksums;
import org.runoff.model.internal.file.StudyFile;
import org.runoff.model.internal.file.StudyFormat;
import org.runoff.model.internal.study.MethodReserve;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.ReserveRun;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Study;

class SavedStudyTest {

    @TempDir
    Path folder;

    @Test
    void aColleagueGetsTheSameNumbersFromAMovedFolder(@TempDir Path elsewhere) throws IOException {
        Desk desk = Desk.withExample(folder, 3, 2000).using("chain-ladder", "rdc:q0=5");
        StudyFile file = StudyFile.create(folder.resolve("study.runoff"), desk.study);
        desk.study.getBich().setRepetitions(50);
        desk.study.getBootstrap().setRepetitions(50);
        desk.book(null, Studies.weight("chain-ladder", 1));
        List<Task> tasks = List.of(Task.RESERVE, Task.BICH, Task.BOOTSTRAP, Task.BACKTEST, Task.SELECTION);
        tasks.forEach(desk::run);
        file.save();
        for (String name : List.of("study.runoff", "example.csv")) {
            Files.move(folder.resolve(name), elsewhere.resolve(name));
        }

        Study opened = StudyFile.open(elsewhere.resolve("study.runoff")).study();

        assertEquals(tasks, Task.of(opened));
        assertEquals(
                Checksums.of(elsewhere.resolve("example.csv")),
                opened.getSources().getFirst().getChecksum());
        Analysis analysis = new Analysis(MethodCatalog.installed());
        for (Task task : tasks) {
            assertEquals(Optional.empty(), analysis.staleness(Snapshot.of(opened), task));
            Run again = analysis.run(Snapshot.of(opened), task, 1, Progress.NONE, interim -> {});
            assertEquals(text(task.resultIn(opened).orElseThrow(), task), text(again, task));
        }
    }

    @Test
    void onlyWhatBearsOnAResultMakesItStale() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getBich().setRepetitions(20);
        desk.reserve();
        desk.bich();

        desk.study.setTitle("Year end");
        desk.book("2019").setAmount(1.0);
        desk.study.getMethods().add(MethodEntries.parse("mack"));
        desk.study.getMethods().getLast().setEnabled(false);
        assertEquals(Optional.empty(), staleness(desk, Task.BICH));

        desk.study.getBich().setSeed(2);
        assertEquals(Optional.of("The settings have changed since this was run."), staleness(desk, Task.BICH));
        assertEquals(Optional.empty(), staleness(desk, Task.RESERVE));

        desk.study.getBich().setSeed(1);
        assertEquals(Optional.empty(), staleness(desk, Task.BICH));
    }

    @Test
    void everySettingOfTheValuationMakesAResultStale() {
        Desk desk = Desk.withClaims(folder);
        desk.study.getBich().setRepetitions(20);
        desk.bich();
        Study study = desk.study;
        for (EObject section :
                List.of(study.getValuation(), study.getEconomics(), study.getSegmentation(), study.getBich())) {
            for (EAttribute setting : section.eClass().getEAllAttributes()) {
                Object before = setting.isMany() ? List.of() : section.eGet(setting);
                section.eSet(setting, setting.isMany() ? List.of("line") : otherValue(setting));
                assertTrue(staleness(desk, Task.BICH).isPresent(), setting.getName());
                section.eSet(setting, before);
            }
        }
        assertEquals(Optional.empty(), staleness(desk, Task.BICH));
    }

    @Test
    void changedOrMissingDataIsNamed() throws IOException {
        Desk desk = Desk.withClaims(folder);
        desk.reserve();

        Path file = desk.write("claims.csv", Desk.CLAIMS.replace(",300,", ",3000,"));
        assertTrue(staleness(desk, Task.RESERVE).orElseThrow().endsWith("claims.csv has changed since this was run."));

        Files.delete(file);
        assertTrue(staleness(desk, Task.RESERVE).orElseThrow().contains("no such file"));
    }

    @Test
    void aRunSeesAChangeThatKeepsTheFilesSizeAndTime() throws IOException {
        Desk desk = Desk.withClaims(folder);
        FileTime time = Files.getLastModifiedTime(folder.resolve("claims.csv"));
        desk.reserve();

        Files.setLastModifiedTime(desk.write("claims.csv", Desk.CLAIMS.replace(",300,", ",400,")), time);

        assertEquals(980, desk.total().getPaid(), 1e-9);
    }

    @Test
    void theClaimsAreNotReadAgainWhenOnlyTheValuationChanges() {
        Desk desk = Desk.withClaims(folder);
        Claims first = desk.data().claims().orElseThrow().asRead();

        assertSame(
                first,
                desk.valued("2018-12-31", PeriodGrain.YEAR, 2)
                        .data()
                        .claims()
                        .orElseThrow()
                        .asRead());
    }

    @Test
    void aMissingPlugInLosesNeitherItsSettingsNorItsResults() {
        Desk desk = Desk.withClaims(folder).using("chain-ladder", "absent:depth=3");
        desk.study.getMethods().getLast().setVersion("2.1");
        MethodReserve absent =
                ((ReserveRun) desk.run(Task.RESERVE)).getMethods().getLast();
        assertTrue(absent.getFailure().contains("is not installed"));

        // What a colleague who has the plug-in would have saved.
        absent.setFailure(null);
        absent.getRows().add(FACTORY.createReserveRow());
        absent.getRows().getFirst().setPeriod(Rows.TOTAL);
        absent.getRows().getFirst().setReserve(77);

        assertEquals(Optional.empty(), staleness(desk, Task.RESERVE));
        assertEquals(
                77,
                Desk.total(((ReserveRun) desk.run(Task.RESERVE))
                                .getMethods()
                                .getLast()
                                .getRows())
                        .getReserve());
        assertEquals(
                "absent:depth=3", MethodEntries.label(desk.study.getMethods().getLast()));
    }

    @Test
    void aStudyWithMutatedValuesRunsOrIsRefusedInWords() throws IOException {
        Desk desk = Desk.withClaims(folder).using("chain-ladder:diagonals=2", "rdc:q0=2");
        desk.study.getBich().setRepetitions(5);
        desk.study.getBootstrap().setRepetitions(5);
        desk.study.getSegmentation().getColumns().add("line");
        desk.study.getValuation().setLargeClaimThreshold(1000.0);
        desk.study.getValuation().setTailPeriods(1);
        desk.study.getValuation().setHistoryFrom(LocalDate.of(2016, 1, 1));
        desk.study.getEconomics().setDiscountRate(0.02);
        desk.study.getEconomics().setFutureInflation(0.02);
        desk.study.getBacktest().getPeriodsBack().add(1);
        desk.book(null, Studies.weight("rdc:q0=2", 1));
        StudyFile file = StudyFile.create(folder.resolve("study.runoff"), desk.study);
        file.save();
        String[] pieces = Files.readString(file.path())
                .replace("tailPeriods=\"1\"", "tailPeriods=\"0\"")
                .split("\"");
        List<String> values = List.of(
                "",
                "0",
                "1",
                "2",
                "-1",
                "0.5",
                "NaN",
                "Infinity",
                "1e300",
                "99999999999",
                "x",
                "true",
                "0001-01-31",
                "2018-06-30",
                "+999999999-12-31",
                "month",
                "incurred",
                "partial",
                "triangle",
                "claim-period",
                "..",
                "mack");
        SplittableRandom random = new SplittableRandom(1);
        int ran = 0;
        int trials = 500;
        for (int trial = 0; trial < trials; trial++) {
            String[] mutant = pieces.clone();
            mutant[1 + 2 * random.nextInt(pieces.length / 2)] = values.get(random.nextInt(values.size()));
            ran += runsOrIsRefused(desk, String.join("\"", mutant), Task.values()[trial % Task.values().length])
                    ? 1
                    : 0;
        }
        assertTrue(ran > 0 && ran < trials);
    }

    private static boolean runsOrIsRefused(Desk desk, String text, Task task) {
        try {
            Snapshot snapshot = Snapshot.of(
                    StudyFile.open(desk.write("mutant.runoff", text)).study());
            assertNotNull(desk.analysis
                    .run(snapshot, task, 1, Progress.NONE, interim -> {})
                    .getData());
            return true;
        } catch (InputException refusal) {
            assertFalse(refusal.getMessage().contains("Exception"), refusal.getMessage());
            return false;
        }
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void everySampleRunsWithoutAFailure(Sample sample) {
        Study study = sample.create(folder, Progress.NONE).study();
        study.getBich().setRepetitions(20);
        Task task = Task.of(study).getFirst();

        Run run =
                new Analysis(MethodCatalog.installed()).run(Snapshot.of(study), task, 0, Progress.NONE, interim -> {});

        assertEquals(study.getMethods().size(), MethodResults.of(run).size());
        MethodResults.of(run).forEach(result -> assertNull(result.getFailure()));
    }

    private static Object otherValue(EAttribute setting) {
        if (setting.getEType() instanceof EEnum choices) {
            return choices.getELiterals().get(1).getInstance();
        }
        Class<?> type = setting.getEType().getInstanceClass();
        String text = type == LocalDate.class ? "2018-12-31" : "7";
        return EcoreUtil.createFromString(setting.getEAttributeType(), type == boolean.class ? "true" : text);
    }

    private static String text(Run run, Task task) {
        Study holder = Studies.create();
        holder.getResults().eSet(task.feature(), EcoreUtil.copy(run));
        return new String(StudyFormat.write(holder), StandardCharsets.UTF_8);
    }

    private static Optional<String> staleness(Desk desk, Task task) {
        return desk.analysis.staleness(Snapshot.of(desk.study), task);
    }
}
