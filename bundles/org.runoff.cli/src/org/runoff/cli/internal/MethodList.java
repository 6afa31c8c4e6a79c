package org.runoff.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runoff.core.internal.registry.MethodDescriptor;
import org.runoff.core.internal.registry.Need;
import org.runoff.core.internal.registry.Parameter;
import org.runoff.report.internal.content.Cell;
import org.runoff.report.internal.text.Wrapping;

/** What methods declare about themselves, for a reader and for a script. */
record MethodList(List<MethodDescriptor> methods) {
    static final List<String> HEADER =
            List.of("method", "name", "version", "plug_in", "parameter", "type", "default", "allowed", "help");

    private static final int INDENT = 4;

    List<String> lines(int width) {
        List<String> lines = new ArrayList<>();
        for (MethodDescriptor method : methods) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(method.id() + "  " + method.name() + " (" + method.contributor() + " " + method.version() + ")");
            lines.addAll(indented(method.description() + needs(method), INDENT, width));
            for (Parameter parameter : method.parameters()) {
                String value = parameter.defaultValue().map(text -> "=" + text).orElse("");
                lines.addAll(indented(parameter.name() + value + "  (" + parameter.expectation() + ")", INDENT, width));
                lines.addAll(indented(parameter.help(), 2 * INDENT, width));
            }
        }
        return lines;
    }

    private static String needs(MethodDescriptor method) {
        String needs =
                method.requiredData().stream().sorted().map(Need::description).collect(Collectors.joining(" and "));
        return (needs.isEmpty() ? "" : " Needs " + needs + ".") + (method.takesTail() ? "" : " Takes no tail.");
    }

    private static List<String> indented(String text, int indent, int width) {
        return Wrapping.lines(text.strip(), width - indent).stream()
                .filter(line -> !line.isEmpty())
                .map(line -> " ".repeat(indent) + line)
                .toList();
    }

    /** A line for each method, followed by one for each of its parameters. */
    Stream<List<Cell>> records() {
        return methods.stream()
                .flatMap(method -> Stream.concat(
                        Stream.of(line(method, "", "", "", "", method.description())),
                        method.parameters().stream()
                                .map(parameter -> line(
                                        method,
                                        parameter.name(),
                                        parameter.type().name().toLowerCase(Locale.ROOT),
                                        parameter.defaultValue().orElse(""),
                                        parameter.expectation(),
                                        parameter.help()))));
    }

    private static List<Cell> line(MethodDescriptor method, String... rest) {
        return Stream.concat(
                        Stream.of(method.id(), method.name(), method.version(), method.contributor()), Stream.of(rest))
                .map(Cell::of)
                .toList();
    }
}
