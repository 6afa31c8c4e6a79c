package org.runoff.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runoff.io.internal.Option;
import org.runoff.io.internal.ReadOptions;
import org.runoff.io.internal.rows.Line;
import org.runoff.io.internal.values.PeriodLabel;
import org.runoff.io.internal.values.Texts;
import org.runoff.io.internal.values.WrittenNumber;

/** Finds the header among a file's first lines, below any titles and export details. */
final class HeaderFinder {

    private static final int CONVINCING = 3;

    private final List<Line> lines;
    private final ReadOptions options;
    private final Set<String> givenNames;

    private HeaderFinder(List<Line> lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
        this.givenNames = Stream.concat(options.columns().values().stream(), options.filters().keySet().stream())
                .filter(name -> !name.startsWith("#"))
                .map(Texts::key)
                .collect(Collectors.toSet());
    }

    /** The header of a table whose first lines, of which there is at least one, are these. */
    static Header find(List<Line> lines, ReadOptions options) {
        HeaderFinder finder = new HeaderFinder(lines, options);
        return options.get(Option.HEADER_LINE)
                .map(Long::parseLong)
                .map(finder::onLine)
                .orElseGet(finder::search);
    }

    private Header onLine(long number) {
        if (number == 0) {
            return absent(1);
        }
        return lines.stream()
                .filter(line -> line.number() == number)
                .map(this::header)
                .findFirst()
                .orElseGet(() -> new Header(List.of(), number, number + 1, 0));
    }

    private Header search() {
        Line named = Collections.max(lines, Comparator.comparingInt(this::knownNames));
        if (knownNames(named) >= CONVINCING) {
            return header(named);
        }
        int widest = lines.stream().mapToInt(line -> line.filled().size()).max().orElse(0);
        Optional<Line> words = Optional.empty();
        Line firstData = lines.get(0);
        for (Line line : lines) {
            int filled = line.filled().size();
            int wordCount = words.map(found -> found.filled().size()).orElse(0);
            if (2 * filled < widest || filled < Math.min(2, widest) || isExportDetail(line, widest)) {
                continue;
            }
            int developments = DevelopmentColumns.in(line.cells()).size();
            if (developments > 0 && (filled > wordCount || developments >= CONVINCING && knownNames(named) < 2)) {
                return header(line);
            }
            if (line.filled().stream().anyMatch(HeaderFinder::isValue)) {
                firstData = line;
                break;
            }
            if (filled > wordCount
                    || knownNames(line) > words.map(this::knownNames).orElse(0)) {
                words = Optional.of(line);
            }
        }
        long dataLine = firstData.number();
        return knownNames(named) >= 2 ? header(named) : words.map(this::header).orElseGet(() -> absent(dataLine));
    }

    /** A name and its value, such as "Exported on, 2024-05-01", above a wider table. */
    private static boolean isExportDetail(Line line, int widest) {
        return widest > 2
                && line.filled().size() == 2
                && !Texts.hasDigit(line.filled().get(0));
    }

    private static boolean isValue(String cell) {
        return Texts.hasDigit(cell)
                && (WrittenNumber.of(cell).isReadable()
                        || PeriodLabel.of(cell)
                                .filter(PeriodLabel.Dated.class::isInstance)
                                .isPresent());
    }

    private int knownNames(Line line) {
        return (int) line.filled().stream()
                .distinct()
                .filter(cell -> UsualNames.isKnown(cell) || givenNames.contains(Texts.key(cell)))
                .count();
    }

    private Header header(Line line) {
        List<Integer> developments = DevelopmentColumns.in(line.cells());
        List<String> names = new ArrayList<>(line.cells());
        // R writes no name above the origins, so its header is one cell shorter than the first row.
        if (developments.contains(0) && widthFrom(line.number() + 1) == names.size() + 1) {
            names.addFirst("");
        }
        return new Header(names, line.number(), line.number() + 1, knownNames(line) + developments.size());
    }

    private Header absent(long firstDataLine) {
        int width = options.get(Option.WIDTHS)
                .map(widths -> widths.split(",").length)
                .orElse(widthFrom(firstDataLine));
        return new Header(Collections.nCopies(width, ""), 0, firstDataLine, 0);
    }

    private int widthFrom(long firstLine) {
        return lines.stream()
                .filter(line -> line.number() >= firstLine)
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
    }
}
