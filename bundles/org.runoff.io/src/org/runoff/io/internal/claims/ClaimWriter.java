package org.runoff.io.internal.claims;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.claims.Attribute;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.io.internal.Role;

/** Writes claims as the standard claim file, which reads back as exactly the same claims. */
public final class ClaimWriter {

    private static final int CLAIMS_BETWEEN_REPORTS = 1 << 14;

    private final Claims claims;
    private final CsvWriter csv;
    private final boolean withReserves;
    private final Map<Integer, String> dates = new HashMap<>(Map.of(Claims.OPEN, ""));
    private final String[] cells;

    private ClaimWriter(Claims claims, CsvWriter csv) {
        this.claims = claims;
        this.csv = csv;
        this.withReserves = claims.caseReserves().size() > 0;
        this.cells = Stream.concat(
                        Role.OF_CLAIMS.stream()
                                .filter(role -> withReserves || role != Role.CASE_RESERVE)
                                .map(Role::id),
                        claims.attributes().stream().map(Attribute::name))
                .toArray(String[]::new);
    }

    /** Writes the file, gzipped if its name ends in .gz. A file of that name stays as it is until the new one is whole. */
    public static void write(Claims claims, Path file, Progress progress) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Give the name of a file.");
        }
        boolean gzipped = file.toString().endsWith(".gz");
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must be written to, not replaced.
                writeTo(file, gzipped, claims, progress);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = target.resolveSibling(
                    target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
            try {
                writeTo(draft, gzipped, claims, progress);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file
                            + " cannot be written. Check that its folder exists, that you may write there, and that the disk has room.",
                    e);
        }
    }

    private static void writeTo(Path file, boolean gzipped, Claims claims, Progress progress) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                OutputStream packed = gzipped ? new GZIPOutputStream(out, 1 << 16) : out;
                CsvWriter csv =
                        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(packed)) {
            new ClaimWriter(claims, csv).writeAll(progress);
        }
    }

    private void writeAll(Progress progress) {
        csv.writeRecord(cells);
        for (int claim = 0; claim < claims.size(); claim++) {
            if (claim % CLAIMS_BETWEEN_REPORTS == 0) {
                progress.checkCancelled();
                progress.report("Writing claims", claim, claims.size());
            }
            writeClaim(claim);
        }
    }

    private void writeClaim(int claim) {
        cells[0] = claims.id(claim);
        cells[1] = date(claims.occurred(claim));
        cells[2] = date(claims.reported(claim));
        cells[3] = date(claims.closed(claim));
        int cell = cells.length - claims.attributes().size();
        for (Attribute attribute : claims.attributes()) {
            cells[cell++] = attribute.value(claim);
        }
        Ledger payments = claims.payments();
        Ledger reserves = claims.caseReserves();
        for (int entry = payments.start(claim); entry < payments.end(claim); entry++) {
            writeLine(date(payments.day(entry)), number(payments.amount(entry)), "");
        }
        for (int entry = reserves.start(claim); entry < reserves.end(claim); entry++) {
            writeLine(date(reserves.day(entry)), "", number(reserves.amount(entry)));
        }
        if (payments.start(claim) == payments.end(claim) && reserves.start(claim) == reserves.end(claim)) {
            writeLine("", "", "");
        }
    }

    private void writeLine(String day, String paid, String outstanding) {
        cells[4] = day;
        cells[5] = paid;
        if (withReserves) {
            cells[6] = outstanding;
        }
        csv.writeRecord(cells);
    }

    private String date(int day) {
        return dates.computeIfAbsent(day, unseen -> LocalDate.ofEpochDay(unseen).toString());
    }

    /** The shortest digits that give the same double. Three decimals get a fourth, so as not to look like thousands. */
    private static String number(double value) {
        String text = Double.toString(value);
        if (text.indexOf('E') >= 0) {
            text = BigDecimal.valueOf(value).toPlainString();
        }
        return text.length() > 4 && text.charAt(text.length() - 4) == '.' ? text + '0' : text;
    }
}
