package org.runoff.io.internal.claims;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.periods.Grain;
import org.runoff.io.internal.AmbiguityException;
import org.runoff.io.internal.ImportLog;
import org.runoff.io.internal.Source;
import org.runoff.io.internal.Words;
import org.runoff.io.internal.table.Table;

/** Reads claims from one file with a line for each payment, or from a file of claims and a file of payments. */
public final class ClaimReader {

    private ClaimReader() {}

    /**
     * Reads the claims.
     *
     * @param payments the payments, joined by claim id, if they are not in the claims' own file
     * @param background the headers of further columns to keep for each claim, for segments or a GLM
     * @throws InputException if a file cannot be read, is ambiguous or has bad lines
     */
    public static ClaimImport read(
            Source claims, Optional<Source> payments, List<String> background, Progress progress) {
        try {
            return gather(claims, payments, background.stream().distinct().toList(), progress);
        } catch (OutOfMemoryError e) {
            throw Capacity.outOfMemory(claims.name());
        }
    }

    private static ClaimImport gather(
            Source claims, Optional<Source> payments, List<String> background, Progress progress) {
        ImportLog log = new ImportLog();
        Table table = Table.open(claims, log);
        Register register = new Register(table.name(), background);
        ClaimLines claimLines = new ClaimLines(table, register, background, payments.isEmpty());
        Optional<PaymentLines> paymentLines =
                payments.map(source -> new PaymentLines(openPayments(source, log), register));
        claimLines.readAll(progress);
        paymentLines.ifPresent(lines -> lines.readAll(progress));
        log.stopAtBadLines();
        int months = Math.max(
                claimLines.periodMonths(),
                paymentLines.map(PaymentLines::periodMonths).orElse(0));
        Optional<Grain> precision = Stream.of(Grain.values())
                .filter(grain -> grain.months() == months)
                .findFirst();
        precision.ifPresent(grain -> table.infer("Dates are known only to the " + grain.id()
                + ". An occurrence is put on its period's first day, and all else on the last."));
        return new ClaimImport(register.build(), precision, log.report());
    }

    private static Table openPayments(Source source, ImportLog log) {
        try {
            return Table.open(source, log);
        } catch (AmbiguityException e) {
            throw new InputException(
                    source.name() + ": Several sheets could hold the payments. Give --payments-sheet with one of "
                            + Words.quoteAll(e.choices()) + ".",
                    e);
        }
    }
}
