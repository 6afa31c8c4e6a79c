package org.runoff.io.internal.values;

import java.util.stream.IntStream;

/** Reads the usual number, such as -1250.75, straight from a line's characters. */
public final class PlainDecimal {

    /** As a decimal mark, admits whole numbers only. */
    public static final char NO_MARK = '0';

    private static final int MOST_DIGITS = 18;
    private static final long LARGEST_EXACT = 1L << 53;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, MOST_DIGITS)
            .mapToDouble(n -> Math.pow(10, n))
            .toArray();

    private PlainDecimal() {}

    /** The nearest double, or NaN if the text is anything but up to 18 digits with a minus and one mark. */
    public static double read(char[] text, int start, int end, char mark) {
        boolean negative = start < end && text[start] == '-';
        int first = negative ? start + 1 : start;
        int markAt = -1;
        long digits = 0;
        for (int i = first; i < end; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == mark && markAt < 0) {
                markAt = i;
            } else {
                return Double.NaN;
            }
        }
        int count = markAt < 0 ? end - first : end - first - 1;
        if (count == 0 || count > MOST_DIGITS) {
            return Double.NaN;
        }
        double value = divide(digits, POWERS_OF_TEN[markAt < 0 ? 0 : end - markAt - 1]);
        return negative ? 0 - value : value;
    }

    private static double divide(long digits, double power) {
        double rounded = digits;
        double quotient = rounded / power;
        if (digits <= LARGEST_EXACT) {
            return quotient;
        }
        // The digits did not fit a double, so the quotient is corrected by its exact remainder.
        double remainder = Math.fma(-quotient, power, rounded) + (digits - (long) rounded);
        return quotient + remainder / power;
    }
}
