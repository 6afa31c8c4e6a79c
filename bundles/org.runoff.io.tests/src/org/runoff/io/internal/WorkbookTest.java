package org.runoff.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.runoff.io.internal.claims.ClaimImport;
import org.runoff.io.internal.preview.Preview;

class WorkbookTest extends Reading {

    private static final String EXPECTED = "007 2009-03-02 2009-04-11 open 2009-05-20=1.234";

    private static byte[] workbook(String... claimSheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Read me").value(0, 0, "Exported for the reserving team");
            for (String name : claimSheets) {
                fill(workbook.newWorksheet(name));
            }
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet) {
        sheet.value(0, 1, "Motor claims");
        String[] headers = HEADER.strip().split(",");
        for (int column = 0; column < headers.length; column++) {
            sheet.value(2, column + 1, headers[column]);
        }
        sheet.value(3, 1, "007");
        sheet.value(3, 2, LocalDate.of(2009, 3, 2));
        sheet.style(3, 2).format("mm/dd/yyyy").set();
        sheet.value(3, 3, LocalDate.of(2009, 4, 11));
        sheet.value(3, 5, "20.05.2009");
        sheet.value(3, 6, 1.234);
        sheet.style(3, 6).format("#,##0.00 \"days\";[Red]-0").set();
        sheet.value(3, 9, "a remark beside the table");
    }

    @Test
    void theOnlySheetWithATableIsRead() throws IOException {
        ClaimImport read = claims(file("claims.xlsx", workbook("Motor")));
        assertEquals(List.of(EXPECTED), describe(read.claims()));
        assertMentions(read.report().inferences(), "sheet \"Motor\"", "header is on line 3");
    }

    @Test
    void severalSheetsAreAChoice() throws IOException {
        byte[] workbook = workbook("Motor", "Fire 2009");
        assertRefused(() -> claims(file("claims.xlsx", workbook)), "--sheet Motor or --sheet \"Fire 2009\"");
        assertRefused(() -> claims(file("claims.xlsx", workbook, "sheet=Marine")), "no sheet \"Marine\"", "\"Motor\"");
        assertEquals(
                List.of(EXPECTED),
                describe(
                        claims(file("claims.xlsx", workbook, "sheet=fire 2009")).claims()));
        assertEquals(
                List.of("Read me", "Motor", "Fire 2009"),
                Preview.of(file("claims.xlsx", workbook)).sheets());
    }

    @Test
    void theDatesOfOldMacsCountFrom1904() throws IOException {
        byte[] shifted = Workbooks.edit(
                workbook("Motor"), "xl/workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertEquals(
                "2013-03-03",
                Preview.of(file("claims.xlsx", shifted)).rows().get(0).get(2));
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefusedUnread() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Workbooks.edit(workbook("Motor"), "", xml -> xml))
                .order(ByteOrder.LITTLE_ENDIAN);
        int directoryEntry = 0x02014b50;
        for (int at = 0; at < bytes.limit() - 28; at++) {
            if (bytes.getInt(at) == directoryEntry) {
                bytes.putInt(at + 24, Integer.MAX_VALUE);
            }
        }
        assertRefused(() -> claims(file("claims.xlsx", bytes.array())), "unpacks to more than 4 GB");
    }

    @Test
    void damageGivesClaimsOrAClearError() throws IOException {
        byte[] whole = workbook("Motor");
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 90; i++) {
            String part = List.of("xl/worksheets/sheet2.xml", "xl/sharedStrings.xml", "xl/workbook.xml")
                    .get(i % 3);
            byte[] damaged = i % 10 == 0
                    ? Mutations.of(whole, random)
                    : Workbooks.edit(
                            whole,
                            part,
                            xml -> new String(
                                    Mutations.of(xml.getBytes(StandardCharsets.UTF_8), random),
                                    StandardCharsets.UTF_8));
            refused += Mutations.isRefused(() -> claims(file("claims.xlsx", damaged)), "mutation " + i) ? 1 : 0;
        }
        assertTrue(refused > 0);
    }
}
