package org.runoff.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.core.internal.periods.Grain;
import org.runoff.io.internal.claims.ClaimImport;
import org.runoff.io.internal.claims.ClaimReader;
import org.runoff.io.internal.claims.ClaimWriter;
import org.runoff.io.internal.preview.FileKind;
import org.runoff.io.internal.preview.Preview;

/** Each test writes the same three claims in another form. */
class ClaimFormsTest extends Reading {

    private static final String CLEAN = HEADER + """
            007,2009-03-02,2009-04-11,2010-01-20,2009-05-20,1250.50
            007,2009-03-02,2009-04-11,2010-01-20,2010-01-20,-75.25
            7,2009-06-13,2009-06-14,,2009-07-01,300.00
            8,2009-12-30,2010-01-04,,,
            """;
    private static final List<String> EXPECTED = List.of(
            "007 2009-03-02 2009-04-11 2010-01-20 2009-05-20=1250.5 2010-01-20=-75.25",
            "7 2009-06-13 2009-06-14 open 2009-07-01=300.0",
            "8 2009-12-30 2010-01-04 open");

    private static ImportReport assertSame(Source source) {
        ClaimImport read = claims(source);
        assertEquals(EXPECTED, describe(read.claims()));
        assertEquals(List.of(), read.report().warnings());
        return read.report();
    }

    static Stream<String> forms() {
        String quoted = CLEAN.replaceAll("(?m)^(.+)$", "\"$1\"").replace(",", "\",\"");
        return Stream.of(
                CLEAN,
                "\ufeff" + quoted,
                quoted.replace(",", ", "),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", ",,\r\n") + ",,,\r\n\u001a",
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", " | "),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=~\n" + CLEAN.replace(',', '~'),
                "Claims, as exported\nValuation date,2010-12-31\n\n" + CLEAN.replaceAll("(?m)^", ","),
                "Claim,Dates,,,Payment,\n" + CLEAN.replace(HEADER, HEADER + ",date,date,date,date,EUR\n"),
                "```csv\n" + CLEAN + "```\n",
                CLEAN + HEADER + "\n(4 rows affected)\n",
                CLEAN.replace("007", "=\"007\""),
                CLEAN.replace(
                        HEADER,
                        "CLAIM NO,Accident Date,Date Reported,Settlement Date,Payment date,Paid Amount (USD)\n"),
                CLEAN.replace("occurred", "Loss Date")
                        .replace("-75.25", "($75.25)")
                        .replace("1250.50", "\"$1,250.50\""),
                CLEAN.replace("14,,", "14,9999-12-31,").replace("04,,,", "04,NULL,NA,NA"),
                CLEAN.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$2/$3/$1 0:00"),
                CLEAN.replace("14,,", "14,NA,").replace("04,,,", "04,NA,NA,NA").replace(',', ' '),
                quoted.replace(',', ' '),
                """
                Claims as exported on 5 May 2011

                Claim  Accident Date  Report Date  Closed       Paid on        Amount
                -----  -------------  -----------  -----------  -----------  --------
                007    02 Mar 2009    11 Apr 2009  20 Jan 2010  20 May 2009  1,250.50
                007    02 Mar 2009    11 Apr 2009  20 Jan 2010  20 Jan 2010    75.25-
                7      13 Jun 2009    14 Jun 2009               01 Jul 2009    300.00
                8      30 Dec 2009    04 Jan 2010

                (4 rows affected)
                """);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void textIsReadWithoutOptions(String text) {
        assertSame(file(text));
        assertEquals(FileKind.CLAIMS, FileKind.of(file(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void encodingsGiveTheSameNames(String encoding) {
        String text = HEADER.replace("\n", ",r\u00e9gion\n") + "1,2009-03-02,2009-04-11,,,,Sk\u00e5ne \u20ac";
        Claims claims = claims(file("data.csv", (text + "\n").getBytes(Charset.forName(encoding))), "Region")
                .claims();
        assertEquals("Sk\u00e5ne \u20ac", claims.attributes().get(0).value(0));
    }

    @Test
    void anotherCodePageIsAnOption() {
        byte[] text = (HEADER + "\u0416,2009-03-02,2009-04-11,,,\n").getBytes(Charset.forName("windows-1251"));
        assertMentions(claims(file("data.csv", text)).report().inferences(), "Windows-1252", "--encoding");
        assertEquals(
                "\u0416",
                claims(file("data.csv", text, "encoding=windows-1251")).claims().id(0));
    }

    @Test
    void fixedWidthsNeedNeitherGuttersNorHeader() {
        String text = """
                00720090302200904112010012020090520 1250.50
                00720090302200904112010012020100120  -75.25
                7  2009061320090614        20090701  300.00
                8  2009123020100104
                """;
        assertSame(file(
                text,
                "widths=3,8,8,8,8,8",
                "column:claim_id=#1",
                "column:occurred=#2",
                "column:reported=#3",
                "column:closed=#4",
                "column:paid_on=#5",
                "column:amount=#6"));
    }

    @Test
    void totalsRowIsCheckedAndReported() {
        ImportReport report = assertSame(file(CLEAN + "Grand Total,,,,,1475.25\n"));
        assertMentions(report.inferences(), "Line 6 is a totals row");
        assertEquals(
                "data.csv: read 5 lines (amount 2,950.50) and used 4 lines (amount 1,475.25). Left out: totals, 1 line (amount 1,475.25).",
                report.reconciliations().get(0).describe());
        assertSame(file(CLEAN + ",,,,,1475.25\n"));
        assertMentions(
                claims(file(CLEAN + "Total,,,,,9000\n")).report().warnings(), "line 6 says 9,000.00", "1,475.25");
    }

    @Test
    void paymentsAreJoinedFromTheirOwnFile() {
        Source claims = file(
                "Nr,occurred,reported,closed\n8,2009-12-30,2010-01-04,\n7,2009-06-13,2009-06-14,\n007,2009-03-02,2009-04-11,2010-01-20\n",
                "column:claim_id=Nr");
        String text = "Claim No;Date;Amount\n007;20.01.2010;-75,25\n7;01.07.2009;300\n007;20.05.2009;1.250,50\n";
        Source payments = file("payments.csv", text.getBytes(StandardCharsets.UTF_8), "column:claim_id=Nr");
        ClaimImport read = ClaimReader.read(claims, Optional.of(payments), List.of(), Progress.NONE);
        assertEquals(EXPECTED, describe(read.claims()));
        assertEquals(2, read.report().reconciliations().size());
        Source orphans = file("payments.csv", (text + "07;01.07.2009;5\n").getBytes(StandardCharsets.UTF_8));
        assertRefused(
                () -> ClaimReader.read(claims, Optional.of(orphans), List.of(), Progress.NONE),
                "payments.csv, line 5",
                "No claim \"07\"");
    }

    @Test
    void periodNumbersStandForTheirPeriods() {
        String text = HEADER + "A,1,2,5,5,100\n";
        assertRefused(() -> claims(file(text)), "line 2, column occurred", "--period-numbers");
        ClaimImport read = claims(file(text, "period-numbers=quarter", "first-period=2010-01-01"));
        assertEquals(List.of("A 2010-01-01 2010-06-30 2011-03-31 2011-03-31=100.0"), describe(read.claims()));
        assertEquals(Optional.of(Grain.QUARTER), read.precision());
        assertEquals(
                describe(read.claims()),
                describe(claims(file(HEADER + "A,2010Q1,2010Q2,2011Q1,2011Q1,100\n"))
                        .claims()));
    }

    @Test
    void withoutIdsEachLineIsAClaimAndAHeaderMayFillTwoRoles() {
        ClaimImport read = claims(
                file("occurred,reported,closed,amount\n2009-03-02,2009-04-11,2009-05-20,5\n", "column:paid_on=closed"));
        assertEquals(List.of("2 2009-03-02 2009-04-11 2009-05-20 2009-05-20=5.0"), describe(read.claims()));
        assertMentions(read.report().inferences(), "each line is a claim");
    }

    @Test
    void caseReservesAreLevelsOnTheLinesDate() {
        ClaimImport read = claims(file(HEADER.replace("\n", ",Case Reserve\n") + """
                1,2009-03-02,2009-04-11,,2009-04-11,,900
                1,2009-03-02,2009-04-11,,2009-05-20,400,550
                2,2009-03-02,2009-04-11,,,,70
                """));
        Ledger reserves = read.claims().caseReserves();
        assertEquals(
                List.of(2, 1), List.of(reserves.size(), read.claims().payments().size()));
        assertEquals(550, reserves.amount(1));
        assertMentions(read.report().warnings(), "case reserves on 1 line (amount 70.00) are left out");
    }

    @Test
    void writtenClaimsReadBack() throws IOException {
        Path written = folder.resolve("claims.csv");
        ClaimWriter.write(claims(file(CLEAN)).claims(), written, Progress.NONE);
        assertEquals(CLEAN.replace("0\n", "\n"), Files.readString(written));
        Path zipped = folder.resolve("claims.csv.gz");
        Claims awkward = claims(file(HEADER + "\"a,\"\"b\",2009-03-02,2009-04-11,,2009-05-20,1.234\n", "decimal=point"))
                .claims();
        ClaimWriter.write(awkward, zipped, Progress.NONE);
        assertEquals(describe(awkward), describe(claims(Source.of(zipped)).claims()));
        assertRefused(
                () -> ClaimWriter.write(awkward, folder.resolve("absent/claims.csv"), Progress.NONE),
                "cannot be written");
    }

    @Test
    void previewGuessesWhatItCanAndDoesNotStop() {
        Preview preview = Preview.of(file("Title\nLoss Date;Reported;When;Amount\n01/02/2009;03/04/2009;x;1.234\n"));
        assertEquals(Map.of(Role.OCCURRED, 0, Role.REPORTED, 1, Role.AMOUNT, 3), preview.columns());
        assertEquals(List.of(List.of("01/02/2009", "03/04/2009", "x", "1.234")), preview.rows());
        assertEquals(Map.of(Option.SEPARATOR, "semicolon", Option.HEADER_LINE, "2"), preview.inferred());
    }
}
