package org.runoff.io.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.Ledger;

/** A way of saving claims, drawn at random, and written without any of the code under test. */
final class RandomForm {

    private static final List<List<String>> HEADERS = List.of(
            List.of("claim_id", "occurred", "reported", "closed", "paid_on", "amount", "region"),
            List.of(
                    "Claim Number",
                    "Accident Date",
                    "Date Reported",
                    "Settlement Date",
                    "Payment Date",
                    "Paid Amount",
                    "Region"),
            List.of("CLAIM_NO", "LOSS_DT", "NOTIFICATION_DATE", "CLOSE_DATE", "TRANS_DATE", "PAID", "REGION"));
    private static final List<String> DATE_PATTERNS = List.of(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "d.M.yy",
            "yyyyMMdd",
            "ddMMMyyyy",
            "MMMM d, yyyy",
            "yyyy-MM-dd'T'13:45:00",
            "MM/dd/yyyy 1:45 'PM'",
            "");

    private final Random random;
    private final String separator;
    private final String datePattern;
    private final String open;
    private final String currency;
    private final String negative;
    private final DecimalFormat numbers;
    private final List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6));

    RandomForm(Random random) {
        this.random = random;
        separator = pick(List.of(",", ";", "\t", "|", "  "));
        datePattern = pick(DATE_PATTERNS);
        open = pick(List.of("", "NA", "NULL", "9999-12-31"));
        currency = pick(List.of("%s", "$%s", "%s \u20ac"));
        negative = pick(List.of("-%s", "(%s)", "%s-"));
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(pick(List.of(Locale.US, Locale.GERMANY)));
        if (random.nextInt(4) == 0) {
            symbols.setGroupingSeparator('\u00a0');
        }
        numbers = new DecimalFormat(pick(List.of("0.00", "#,##0.00", "#,##0.##")), symbols);
        Collections.shuffle(order, random);
    }

    byte[] write(Claims claims) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        Ledger payments = claims.payments();
        for (int claim = 0; claim < claims.size(); claim++) {
            if (payments.start(claim) == payments.end(claim)) {
                rows.add(row(claims, claim, "", ""));
            }
            for (int entry = payments.start(claim); entry < payments.end(claim); entry++) {
                rows.add(row(claims, claim, date(payments.day(entry)), amount(payments.amount(entry))));
            }
        }
        Collections.shuffle(rows, random);
        rows.addFirst(pick(HEADERS));
        if (random.nextBoolean()) {
            rows.add(List.of(
                    "Total",
                    "",
                    "",
                    "",
                    "",
                    amount(IntStream.range(0, payments.size())
                            .mapToDouble(payments::amount)
                            .sum()),
                    ""));
        }
        List<String> lines = new ArrayList<>(rows.stream().map(this::line).toList());
        if (random.nextBoolean()) {
            lines.add(random.nextInt(1, lines.size()), "");
            lines.addAll(0, List.of("Claims; as exported, in 2020", ""));
        }
        return bytes(String.join(pick(List.of("\n", "\r\n", "\r")), lines) + "\n");
    }

    private List<String> row(Claims claims, int claim, String paidOn, String amount) {
        String closed = claims.closed(claim) == Claims.OPEN ? open : date(claims.closed(claim));
        return List.of(
                claims.id(claim),
                date(claims.occurred(claim)),
                date(claims.reported(claim)),
                closed,
                paidOn,
                amount,
                claims.attributes().get(0).value(claim));
    }

    private String line(List<String> cells) {
        UnaryOperator<String> written = separator.isBlank() && !"\t".equals(separator)
                ? cell -> String.format("%-22s", cell)
                : cell ->
                        cell.contains(separator) || cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
        return order.stream().map(cells::get).map(written).collect(Collectors.joining(separator));
    }

    private String date(int day) {
        int excelDayOf1970 = 25_569;
        return datePattern.isEmpty()
                ? Integer.toString(day + excelDayOf1970)
                : DateTimeFormatter.ofPattern(datePattern, Locale.US).format(LocalDate.ofEpochDay(day));
    }

    private String amount(double amount) {
        String size = currency.formatted(numbers.format(Math.abs(amount)));
        return amount < 0 ? negative.formatted(size) : size;
    }

    private byte[] bytes(String text) throws IOException {
        String encoding = pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = random.nextInt(4) == 0 ? new GZIPOutputStream(bytes) : bytes) {
            out.write((mark + text).getBytes(Charset.forName(encoding)));
        }
        return bytes.toByteArray();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
