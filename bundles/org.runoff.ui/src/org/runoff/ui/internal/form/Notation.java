package org.runoff.ui.internal.form;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.runoff.core.internal.InputException;
import org.runoff.ui.internal.widgets.Figures;

/**
 * How a value is written in a field.
 *
 * @param reader throws {@link InputException} for text that it cannot take
 */
public record Notation<T>(Function<T, String> writer, Function<String, T> reader) {
    public static final Notation<String> TEXT = new Notation<>(text -> text, text -> text);
    public static final Notation<Double> NUMBER =
            new Notation<>(Figures::grouped, text -> Figures.parse(text).doubleValue());
    public static final Notation<LocalDate> DATE = new Notation<>(LocalDate::toString, Notation::date);
    public static final Notation<Long> SEED = new Notation<>(seed -> Long.toString(seed), Notation::whole);

    /** A fraction, written as a percentage without its sign. */
    public static final Notation<Double> PERCENT = new Notation<>(
            fraction ->
                    Figures.exact(BigDecimal.valueOf(fraction).movePointRight(2).doubleValue()),
            text -> Figures.parse(text.replace("%", "")).movePointLeft(2).doubleValue());

    /** A whole number with a least value. */
    public static Notation<Integer> atLeast(int least) {
        return new Notation<>(value -> Figures.count(value), text -> {
            long value = whole(text);
            if (value < least || value > Integer.MAX_VALUE) {
                throw new InputException(value < least ? "It must be at least " + least + "." : "That is too large.");
            }
            return (int) value;
        });
    }

    /** The same, for values that pass a test. */
    public Notation<T> where(Predicate<T> test, String otherwise) {
        return new Notation<>(writer, text -> {
            T value = reader.apply(text);
            if (!test.test(value)) {
                throw new InputException(otherwise);
            }
            return value;
        });
    }

    private static long whole(String text) {
        try {
            return Figures.parse(text).longValueExact();
        } catch (ArithmeticException e) {
            throw new InputException("'" + text + "' is not a whole number of at most 18 digits.", e);
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new InputException("'" + text + "' is not a date. Write it like 2009-12-31.", e);
        }
    }
}
