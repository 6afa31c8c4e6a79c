package org.runoff.io.internal.rows;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.Limits;
import org.runoff.io.internal.Option;
import org.runoff.io.internal.Source;
import org.runoff.io.internal.Words;

/** An Excel workbook, whose sheets are streamed. */
public final class WorkbookFile {

    private final Source source;

    /** Refuses a workbook that would unpack to more than the limit. */
    public WorkbookFile(Source source) {
        this.source = source;
        try (ZipFile zip = new ZipFile(source.file().toFile())) {
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > Limits.UNPACKED_WORKBOOK_BYTES) {
                throw new InputException(
                        source.name() + " unpacks to more than " + (Limits.UNPACKED_WORKBOOK_BYTES >> 30)
                                + " GB, which is the limit for a workbook. Save the sheet as CSV.");
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** The names of the sheets that are not hidden. */
    public List<String> visibleSheets() {
        return sheets(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE);
    }

    /** The sheet with this name in any letter case, hidden or not. */
    public RowSource sheet(String name) {
        String exact = sheets(sheet -> name.equalsIgnoreCase(sheet.getName().strip())).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(source.name() + " has no sheet " + Words.quote(name) + ". Give "
                        + Option.SHEET.flag() + " with one of " + Words.quoteAll(visibleSheets()) + "."));
        return () -> new SheetCursor(this, exact);
    }

    String name() {
        return source.name();
    }

    ReadableWorkbook open() {
        return guarded(() -> new ReadableWorkbook(source.file().toFile(), new ReadingOptions(true, true)));
    }

    /** Runs a step of the library, which meets a damaged file with runtime exceptions of many kinds. */
    <T> T guarded(Callable<T> step) {
        try {
            return step.call();
        } catch (InputException e) {
            throw e;
        } catch (Exception e) {
            throw damaged(e);
        }
    }

    private List<String> sheets(Predicate<Sheet> wanted) {
        return guarded(() -> {
            try (ReadableWorkbook workbook = open()) {
                return workbook.getSheets().filter(wanted).map(Sheet::getName).toList();
            }
        });
    }

    private InputException damaged(Exception cause) {
        return new InputException(
                source.name() + " is damaged, or is a zip file but no Excel workbook."
                        + " Unpack it, or save it again as .xlsx or CSV.",
                cause);
    }
}
