package org.runoff.io.duckdb.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.duckdb.DuckDBDriver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.claims.Claims;
import org.runoff.io.internal.Option;
import org.runoff.io.internal.ReadOptions;
import org.runoff.io.internal.Source;
import org.runoff.io.internal.claims.ClaimReader;
import org.runoff.io.internal.preview.Preview;

class DuckDbEngineTest {

    private static final String CLAIMS = """
            SELECT * FROM (VALUES
              ('007', DATE '2009-03-02', TIMESTAMP '2009-04-11 23:30:00', NULL::DATE, DATE '2009-05-20', 1.234::DOUBLE, 'motor'),
              ('7', DATE '2009-06-13', TIMESTAMP '2009-06-14 00:00:00', DATE '2009-07-01', DATE '2009-07-01', 3e7, 'fire'))
            AS t(claim_id, occurred, reported, closed, paid_on, amount, line)""";

    @TempDir
    Path root;

    private Path folder;
    private Path parquet;

    @BeforeEach
    void writeParquet() throws IOException, SQLException {
        folder = Files.createDirectory(root.resolve("the team's data"));
        parquet = folder.resolve("claims [1].parquet");
        execute("", "COPY (" + CLAIMS + ") TO '" + parquet.toString().replace("'", "''") + "' (FORMAT parquet)");
    }

    private static void execute(String database, String sql) throws SQLException {
        Properties offline = new Properties();
        offline.setProperty("autoinstall_known_extensions", "false");
        try (Connection connection = new DuckDBDriver().connect("jdbc:duckdb:" + database, offline);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static Source query(Path file, String sql) {
        return new Source(file, ReadOptions.INFERRED.with(Option.QUERY, sql));
    }

    private static Claims read(Source source) {
        return ClaimReader.read(source, Optional.empty(), List.of(), Progress.NONE)
                .claims();
    }

    private static void assertRefused(Source source, String phrase) {
        String message = assertThrows(InputException.class, () -> read(source)).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    @Test
    void parquetKeepsItsTypes() {
        Claims claims = read(Source.of(parquet));
        assertEquals(List.of("007", "7"), List.of(claims.id(0), claims.id(1)));
        assertEquals(LocalDate.of(2009, 4, 11).toEpochDay(), claims.reported(0));
        assertEquals(Claims.OPEN, claims.closed(0));
        assertEquals(1.234, claims.payments().amount(0));
        assertEquals(3e7, claims.payments().amount(1));
    }

    @Test
    void aQueryPicksTheRows() {
        Claims claims = read(query(parquet, "SELECT * FROM source WHERE line = 'fire';"));
        assertEquals(1, claims.size());
        assertEquals("7", claims.id(0));
    }

    @Test
    void aQueryOnTextLeavesIdsAndDatesToTheReader() throws IOException {
        Path csv = Files.writeString(
                folder.resolve("claims.csv"), "claim_id,occurred,reported,paid_on,amount\n1,01/02/2009,03/04/2009,,\n");
        assertRefused(query(csv, "FROM source"), "--dates");
    }

    @Test
    void aDatabaseNeedsAQuery() throws SQLException {
        Path database = folder.resolve("claims.duckdb");
        execute(database.toString(), "CREATE TABLE claims AS " + CLAIMS);
        assertRefused(Source.of(database), "--query");
        assertEquals(2, read(query(database, "SELECT * FROM claims")).size());
    }

    @Test
    void extensionsAreNeverInstalledOrLoaded() {
        String settings = "SELECT DISTINCT value, 1 AS one FROM duckdb_settings() WHERE name IN"
                + " ('autoinstall_known_extensions', 'autoload_known_extensions', 'enable_external_access')";
        assertEquals(
                List.of(List.of("false", "1")),
                Preview.of(query(parquet, settings)).rows());
    }

    @Test
    void aQueryWritesNothingAndReadsOnlyItsFile() throws IOException {
        Path outside = Files.writeString(folder.resolve("other.csv"), "a,b\n1,2\n");
        Path copy = folder.resolve("copy.csv");
        assertRefused(query(parquet, "FROM '" + outside.toString().replace("'", "''") + "'"), "Permission");
        assertRefused(
                query(parquet, "FROM source; COPY source TO '" + copy.toString().replace("'", "''") + "'"),
                "single SELECT");
        assertFalse(Files.exists(copy));
    }

    @Test
    void faultsAreInWords() throws IOException {
        assertRefused(query(parquet, "SELECT nothing_here FROM source"), "nothing_here");
        Files.write(parquet, Arrays.copyOf(Files.readAllBytes(parquet), 100));
        assertRefused(Source.of(parquet), "cannot be read");
    }
}
