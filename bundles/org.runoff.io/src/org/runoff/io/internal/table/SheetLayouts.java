package org.runoff.io.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.runoff.io.internal.AmbiguityException;
import org.runoff.io.internal.ImportLog;
import org.runoff.io.internal.Option;
import org.runoff.io.internal.ReadOptions;
import org.runoff.io.internal.Source;
import org.runoff.io.internal.Words;
import org.runoff.io.internal.rows.WorkbookFile;

/** Finds the sheet of a workbook that holds the table. */
final class SheetLayouts {

    private SheetLayouts() {}

    /** The sheet that the user names, or else the only one with a table. None means that it is empty. */
    static Optional<Layout> find(Source source, ImportLog log) {
        WorkbookFile workbook = new WorkbookFile(source);
        ReadOptions options = source.options();
        Optional<String> given = options.get(Option.SHEET);
        if (given.isPresent()) {
            return Layout.of(workbook.sheet(given.get()), options);
        }
        Map<String, Layout> sheets = new LinkedHashMap<>();
        for (String name : workbook.visibleSheets()) {
            Layout.of(workbook.sheet(name), options).ifPresent(layout -> sheets.put(name, layout));
        }
        if (sheets.values().stream().anyMatch(SheetLayouts::isRecognised)) {
            sheets.values().removeIf(layout -> !isRecognised(layout));
        }
        if (sheets.size() > 1) {
            throw new AmbiguityException(
                    source.name(),
                    "Several sheets hold a table. Which is meant?",
                    Option.SHEET,
                    List.copyOf(sheets.keySet()));
        }
        for (String name : sheets.keySet()) {
            log.infer(Option.SHEET, name);
            log.infer(source.name(), "The table is on the sheet " + Words.quote(name) + ".");
        }
        return sheets.values().stream().findFirst();
    }

    private static boolean isRecognised(Layout layout) {
        return layout.header().evidence() >= 2;
    }
}
