package org.runoff.report.internal.excel;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.runoff.report.internal.content.Block;
import org.runoff.report.internal.content.Column;
import org.runoff.report.internal.content.Document;
import org.runoff.report.internal.content.ReportTable;
import org.runoff.report.internal.content.Section;

/** Renders a document as a workbook: a sheet of contents, then a sheet for each section. It holds no formula. */
public final class WorkbookReport {

    private WorkbookReport() {}

    public static void write(Document document, OutputStream out) throws IOException {
        try (Workbook workbook = new Workbook(out, "Runoff", null);
                Worksheet contents = workbook.newWorksheet("Contents")) {
            workbook.properties().setTitle(document.title());
            List<String> sheetNames = new ArrayList<>();
            List<String> holdings = new ArrayList<>();
            for (Document.Chapter chapter : document.chapters()) {
                for (Section section : chapter.sections()) {
                    if (section.blocks().size() > section.charts().size()) {
                        Worksheet sheet = workbook.newWorksheet(sheetName(chapter, section));
                        new SheetWriter(sheet, chapter.title() + ": " + section.title(), section.blocks()).write();
                        sheetNames.add(sheet.getName());
                        holdings.add(holdings(section));
                    }
                }
            }
            List<Block> blocks = List.of(new ReportTable(
                    "Contents",
                    document.description(),
                    List.of(Column.texts("Sheet", sheetNames), Column.texts("Holds", holdings)),
                    false));
            new SheetWriter(contents, document.title(), blocks).write();
        }
    }

    /** The library cuts and numbers names as Excel requires, but lets a segment's quotes and controls through. */
    private static String sheetName(Document.Chapter chapter, Section section) {
        return (chapter.title() + " - " + section.title()).replaceAll("[^\\p{L}\\p{N} .,=-]", "_");
    }

    private static String holdings(Section section) {
        List<ReportTable> tables = section.tables();
        if (tables.isEmpty()) {
            return section.title();
        }
        return tables.getFirst().title() + (tables.size() == 1 ? "" : ", and " + (tables.size() - 1) + " more");
    }
}
