package org.runoff.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.jupiter.api.Test;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.Study;
import org.runoff.tests.support.SharedData;
import org.runoff.ui.internal.settings.SettingsPage;
import org.runoff.ui.internal.tasks.ComparisonPage;
import org.runoff.ui.internal.widgets.Figures;

class AustralianClaimsTest extends EditorCase {
    private static final List<String> METHODS = List.of("chain-ladder", "schnieper", "rdc:q0=1,w0=3");
    private static final List<String> COLUMNS =
            List.of("occurred=AccDate", "reported=ReportDate", "closed=FinDate", "paid_on=FinDate", "amount=AggClaim");

    @Test
    void theEditorShowsTheCommandLinesNumbers() throws Exception {
        Path claims = SharedData.file("ausautoBI8999.csv");
        DataSource source =
                Studies.source(SourceKind.CLAIMS, claims.toAbsolutePath().toString());
        COLUMNS.stream()
                .map(column -> column.split("="))
                .forEach(pair -> source.getColumns().add(Studies.column(pair[0], pair[1])));
        Study study = Studies.create();
        study.getSources().add(source);
        study.getBich().setRepetitions(200);
        openStudy(study, METHODS.toArray(String[]::new));
        show(SettingsPage.class);
        pick("Period length", "Quarter");
        type("Valuation date", "1996-12-31");
        type("Claim periods", "12");
        unfold("History and large claims");
        type("History from", "1993-07-01");
        show(ComparisonPage.class);
        press("Run comparison");
        section("By period");

        List<List<String>> shown = copiedTable();
        List<String> printed = commandLine(claims).lines().skip(1).toList();
        assertEquals(METHODS.size() * 13, printed.size());
        for (int line = 0; line < printed.size(); line++) {
            String method = METHODS.get(line / 13);
            // After the method: period, reported, paid, reserve, rmsep.
            String[] fields = printed.get(line)
                    .replace("\"", "")
                    .substring(method.length() + 1)
                    .split(",");
            List<String> row = shown.get(2 + line % 13);
            int column = shown.getFirst().indexOf(method);
            assertEquals(fields[0].toLowerCase(Locale.ROOT), row.getFirst().toLowerCase(Locale.ROOT));
            assertEquals(
                    Double.parseDouble(fields[3]),
                    Figures.parse(row.get(column)).doubleValue(),
                    0);
            assertEquals(
                    Double.parseDouble(fields[4]),
                    Figures.parse(row.get(column + 1)).doubleValue(),
                    0);
        }
    }

    private static String commandLine(Path claims) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("bich", claims.toString()));
        arguments.addAll(List.of(
                "--valuation 1996-12-31 --grain quarter --periods 12 --history-from 1993-07-01 --repetitions 200 --format csv"
                        .split(" ")));
        COLUMNS.forEach(column -> arguments.addAll(List.of("--column", column)));
        METHODS.forEach(method -> arguments.addAll(List.of("--method", method)));
        IApplicationContext context = (IApplicationContext) Proxy.newProxyInstance(
                IApplicationContext.class.getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, given) -> method.getName().equals("getArguments")
                        ? Map.of(IApplicationContext.APPLICATION_ARGS, arguments.toArray(String[]::new))
                        : null);
        IApplication application = (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.runoff.cli.application")
                .getConfigurationElements()[0]
                .getChildren("run")[0]
                .createExecutableExtension("class");
        PrintStream console = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (PrintStream captured = new PrintStream(output, true, StandardCharsets.UTF_8)) {
            System.setOut(captured);
            assertEquals(0, application.start(context));
        } finally {
            System.setOut(console);
        }
        return output.toString(StandardCharsets.UTF_8);
    }
}
