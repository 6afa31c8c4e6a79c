package org.runoff.launcher.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplicationTest {

    @ParameterizedTest
    @CsvSource({
        "'', true, WORKBENCH",
        "motor.runoff, true, WORKBENCH",
        "MOTOR.RUNOFF, true, WORKBENCH",
        "demo, true, WORKBENCH",
        "demo, false, COMMAND_LINE",
        "demo --format csv, true, COMMAND_LINE",
        "run motor.runoff, true, COMMAND_LINE",
        "--help, true, COMMAND_LINE"
    })
    void opensTheWindowOnlyForNothingAStudyOrTheDemo(String line, boolean hasDisplay, Application expected) {
        List<String> arguments = line.isEmpty() ? List.of() : List.of(line.split(" "));
        assertEquals(expected, Application.chosenBy(arguments, hasDisplay));
    }
}
