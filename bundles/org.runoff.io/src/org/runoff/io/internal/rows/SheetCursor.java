package org.runoff.io.internal.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.eclipse.jdt.annotation.Nullable;

/** A pass over one sheet. A formula gives the value that was saved with it. */
final class SheetCursor implements RowCursor {

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|mmm");
    private static final double LAST_SERIAL = 2_958_465;

    private final WorkbookFile file;
    private final String sheet;
    private final ReadableWorkbook workbook;
    private final Row row;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();

    SheetCursor(WorkbookFile file, String sheet) {
        this.file = file;
        this.sheet = sheet;
        this.workbook = file.open();
        this.row = new Row(file.name());
    }

    @Override
    public @Nullable Row next() {
        return file.guarded(this::advance) ? row : null;
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw FileFormat.unreadable(file.name(), e);
        }
    }

    private boolean advance() throws IOException {
        if (row.line() == 0) {
            rows = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
        }
        if (!rows.hasNext()) {
            return false;
        }
        var cells = rows.next();
        row.start(Math.max(cells.getRowNum(), row.line() + 1));
        for (int column = 0; column < cells.getCellCount(); column++) {
            cells.getOptionalCell(column).ifPresentOrElse(this::add, () -> row.add(""));
        }
        return true;
    }

    private void add(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            boolean uncalculated = cell.getFormula() != null && cell.getRawValue() == null;
            row.add(uncalculated ? "=" + cell.getFormula() : Objects.toString(cell.getRawValue(), ""));
        } else if (isDate(cell) && number.doubleValue() >= 1 && number.doubleValue() < LAST_SERIAL + 1) {
            LocalDate dayZero = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            row.add(dayZero.plusDays(number.longValue()).toString());
        } else {
            BigDecimal shortest = number.stripTrailingZeros();
            row.addNumber(Math.abs(shortest.scale()) > 30 ? shortest.toString() : shortest.toPlainString());
        }
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (id != null && (id >= 14 && id <= 17 || id == 22)) {
            // These are Excel's built-in date formats, which a workbook does not spell out.
            return true;
        }
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        codes -> DATE_CODES
                                .matcher(LITERALS.matcher(codes).replaceAll(""))
                                .find());
    }
}
