package org.runoff.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.ImportLog;
import org.runoff.io.internal.Option;
import org.runoff.io.internal.Problem;
import org.runoff.io.internal.ReadOptions;
import org.runoff.io.internal.Source;
import org.runoff.io.internal.Words;
import org.runoff.io.internal.rows.FileFormat;
import org.runoff.io.internal.rows.Line;
import org.runoff.io.internal.rows.QueryEngine;
import org.runoff.io.internal.rows.Row;
import org.runoff.io.internal.rows.RowCursor;
import org.runoff.io.internal.rows.RowSource;
import org.runoff.io.internal.rows.Text;
import org.runoff.io.internal.rows.TextFile;
import org.runoff.io.internal.values.Texts;

/** A file of any format, as a header and the rows below it. */
public final class Table {

    private final String name;
    private final ReadOptions options;
    private final Layout layout;
    private final ImportLog log;

    private Table(String name, ReadOptions options, Optional<Layout> found, ImportLog log) {
        this.name = name;
        this.options = options;
        this.layout = found.orElseThrow(() -> new InputException(name + " is empty. Export the data again."));
        this.log = log;
        if (options.get(Option.HEADER_LINE).isEmpty()) {
            reportHeader();
        } else if (header().names().isEmpty()) {
            throw new InputException(
                    name + " has nothing on line " + header().line() + ". Check " + Option.HEADER_LINE.flag() + ".");
        }
    }

    public static Table open(Source source, ImportLog log) {
        ReadOptions options = source.options();
        FileFormat format = FileFormat.of(source);
        if (options.get(Option.QUERY).isPresent() || format == FileFormat.PARQUET || format == FileFormat.DUCKDB) {
            ReadOptions headed = options.with(Option.HEADER_LINE, "1");
            return new Table(source.name(), headed, Layout.of(QueryEngine.rows(source), headed), log);
        }
        if (format == FileFormat.WORKBOOK) {
            return new Table(source.name(), options, SheetLayouts.find(source, log), log);
        }
        return of(new TextFile(source, format == FileFormat.GZIPPED_TEXT, log), options, log);
    }

    public static Table of(Text text, ReadOptions options, ImportLog log) {
        return new Table(text.name(), options, TextLayouts.find(text, options, log), log);
    }

    /** This table with a copy of its log, for one of several imports from it. */
    public Table withOwnLog() {
        return new Table(name, options, Optional.of(layout), log.copy());
    }

    /** The name that messages use. */
    public String name() {
        return name;
    }

    public ReadOptions options() {
        return options;
    }

    public ImportLog log() {
        return log;
    }

    public Header header() {
        return layout.header();
    }

    /** The words above the header. */
    public String title() {
        return layout.head().stream()
                .filter(line -> line.number() < header().line())
                .flatMap(line -> line.filled().stream())
                .collect(Collectors.joining(" "));
    }

    public Roles roles() {
        return new Roles(this);
    }

    /** The first lines below the header that are not empty. */
    public List<Line> firstData() {
        return layout.firstData();
    }

    /** Shows the rows below the header to a visitor, for as long as it answers true. */
    public void visit(Predicate<Row> visitor) {
        try (RowCursor cursor = rows().open()) {
            Row row = cursor.next();
            while (row != null && (row.line() < header().firstDataLine() || visitor.test(row))) {
                row = cursor.next();
            }
        }
    }

    /** The column that the user names, by its header in any letter case or by its number as in {@code #3}. */
    public Column column(String wanted) {
        List<Column> found = named(wanted);
        if (found.size() == 1) {
            return found.get(0);
        }
        throw found.isEmpty()
                ? headerProblem("There is no column " + Words.quote(wanted) + ". Give one of " + columnNames() + ".")
                : headerProblem("Several columns are named " + Words.quote(wanted)
                        + ". Give the one that is meant by its number, as in #"
                        + (found.get(0).index() + 1) + ".");
    }

    public Problem problem(long line, Column column, String message) {
        return new Problem(name, line, column.name(), message);
    }

    public InputException headerProblem(String message) {
        return new Problem(name, Math.max(1, header().line()), "", message).refusal();
    }

    public void infer(String inference) {
        log.infer(name, inference);
    }

    public void warn(String warning) {
        log.warn(name, warning);
    }

    RowSource rows() {
        return layout.rows();
    }

    String columnNames() {
        return Words.quoteAll(header().columns().stream().map(Column::name).toList());
    }

    List<Column> named(String wanted) {
        List<Column> columns = header().columns();
        if (wanted.matches("#[1-9]\\d{0,4}")) {
            return columns.stream()
                    .skip(Integer.parseInt(wanted.substring(1)) - 1L)
                    .limit(1)
                    .toList();
        }
        List<Column> exact =
                columns.stream().filter(column -> column.name().equals(wanted)).toList();
        String key = Texts.key(wanted);
        return exact.isEmpty() && !key.isEmpty()
                ? columns.stream()
                        .filter(column -> Texts.key(column.name()).equals(key))
                        .toList()
                : exact;
    }

    private void reportHeader() {
        Header header = header();
        log.infer(Option.HEADER_LINE, Long.toString(header.line()));
        if (!header.isPresent()) {
            infer("There is no header, and the data starts on line " + header.firstDataLine() + ".");
        } else if (header.line() > 1) {
            infer("The header is on line " + header.line() + ". What stands above it is not read.");
        }
    }
}
