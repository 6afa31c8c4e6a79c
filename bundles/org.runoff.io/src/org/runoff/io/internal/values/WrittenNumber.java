package org.runoff.io.internal.values;

import java.util.Currency;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number as it is written, with its value under each decimal mark: NaN where that mark cannot have been meant.
 *
 * @param unit the currency or percent sign beside it, or empty
 */
public record WrittenNumber(double withPoint, double withComma, String unit) {

    private static final WrittenNumber UNREADABLE = new WrittenNumber(Double.NaN, Double.NaN, "");
    private static final Pattern PARTS = Pattern.compile("(\\D*?)((?:(?<!\\p{L})[.,])?\\d(?:.*\\d)?[.,]?)(\\D*)");
    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc}? *- *\\p{Sc}?");
    private static final Pattern SIGNS = Pattern.compile("[^-+()]");
    private static final Pattern NOT_UNIT = Pattern.compile("[-+() ]");
    private static final Pattern UNIT =
            Pattern.compile("|%|[A-Z]{0,2}\\p{Sc}|(?i:kr|s?fr|rs)\\.?|R|z\u0142|K\u010d|Ft|\u5186|\u5143");
    private static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final int LONGEST = 400;

    public static WrittenNumber of(String cell) {
        if (cell.length() > LONGEST) {
            return UNREADABLE;
        }
        String text = Texts.plain(cell);
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            return ACCOUNTING_ZERO.matcher(text).matches() ? new WrittenNumber(0, 0, "") : UNREADABLE;
        }
        String unit = NOT_UNIT.matcher(parts.group(1) + parts.group(3)).replaceAll("");
        if (!UNIT.matcher(unit).matches() && !CURRENCY_CODES.contains(unit)) {
            return UNREADABLE;
        }
        String digits = parts.group(2);
        double sign = sign(parts.group(1), parts.group(3), digits);
        // Adding zero turns -0 into 0.
        return new WrittenNumber(
                sign * DecimalMark.POINT.read(digits) + 0.0, sign * DecimalMark.COMMA.read(digits) + 0.0, unit);
    }

    private static double sign(String before, String after, String digits) {
        // In "1.250,-" the dash stands for no cents.
        String signsAfter = digits.endsWith(",") && after.startsWith("-") ? after.substring(1) : after;
        return switch (SIGNS.matcher(before).replaceAll("") + "1"
                + SIGNS.matcher(signsAfter).replaceAll("")) {
            case "1", "+1", "1+" -> 1;
            case "-1", "1-", "(1)" -> -1;
            default -> Double.NaN;
        };
    }

    public double value(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    public boolean isReadable() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    public boolean isPercentage() {
        return "%".equals(unit);
    }

    /** The decimal mark that this number proves, if only one fits it. */
    public Optional<DecimalMark> evidence() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return Optional.empty();
        }
        return Optional.of(Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA);
    }
}
