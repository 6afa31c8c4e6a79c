package org.runoff.io.duckdb.internal;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.Properties;
import org.duckdb.DuckDBDriver;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.Option;
import org.runoff.io.internal.Source;
import org.runoff.io.internal.rows.FileFormat;
import org.runoff.io.internal.rows.QueryEngine;
import org.runoff.io.internal.rows.RowCursor;

/**
 * Runs a source's query on its file. A study may come from anyone, and its checksum covers that file alone. So the
 * query can read nothing else: it is one SELECT, with no extensions and no network.
 */
public final class DuckDbEngine implements QueryEngine {

    private static final String WHOLE_FILE = "SELECT * FROM source";

    @Override
    public RowCursor open(Source source) {
        FileFormat format = FileFormat.of(source);
        Optional<String> query = source.options().get(Option.QUERY);
        if (format == FileFormat.WORKBOOK) {
            throw new InputException(source.name() + " is a workbook, on which no query can run. Use "
                    + Option.SHEET.flag() + " and --where, or save it as CSV.");
        }
        if (format == FileFormat.DUCKDB && query.isEmpty()) {
            throw new InputException(source.name() + " is a database. Say what to read, as in "
                    + Option.QUERY.typed("SELECT * FROM claims") + ".");
        }
        try {
            return new ResultCursor(source.name(), connect(), connection -> {
                prepare(connection, source.file().toAbsolutePath().normalize(), format);
                return query.orElse(WHOLE_FILE);
            });
        } catch (SQLException e) {
            throw ResultCursor.failure(source.name(), e);
        } catch (LinkageError e) {
            throw new InputException(
                    "DuckDB does not start on this computer: " + e + ". Export " + source.name() + " as CSV.", e);
        }
    }

    private static Connection connect() throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        settings.setProperty("allow_community_extensions", "false");
        settings.setProperty("allow_persistent_secrets", "false");
        settings.setProperty("temp_directory", "");
        // One thread gives the rows of a join or a grouping in the same order each time, and so the same draws.
        settings.setProperty("threads", "1");
        settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
        return new DuckDBDriver().connect("jdbc:duckdb:", settings);
    }

    private static void prepare(Connection connection, Path file, FileFormat format) throws SQLException {

        try (Statement statement = connection.createStatement()) {
            // A database's latest changes may still be in its write-ahead log.
            String paths = String.join(", ", literal(file.toString()), literal(file + ".wal"), pattern(file));
            statement.execute("SET allowed_paths = [" + paths + "]");
            statement.execute("SET enable_external_access = false");
            if (format == FileFormat.DUCKDB) {
                statement.execute("ATTACH " + literal(file.toString()) + " AS data (READ_ONLY)");
                statement.execute("USE data");
            } else {
                statement.execute("CREATE VIEW source AS SELECT * FROM " + reader(file, format));
            }
            statement.execute("SET lock_configuration = true");
        }
    }

    /** A text file's cells stay text, so that DuckDB guesses neither the order of day and month nor that 007 is 7. */
    private static String reader(Path file, FileFormat format) {
        String name = pattern(file);
        return format == FileFormat.PARQUET
                ? "read_parquet(" + name + ")"
                : "read_csv(" + name + ", all_varchar = true)";
    }

    /** DuckDB takes a file's name for a pattern. */
    private static String pattern(Path file) {
        return literal(file.toString().replaceAll("[\\[*?]", "[$0]"));
    }

    private static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
