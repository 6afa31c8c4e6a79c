package org.runoff.methods.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runoff.core.method.FactorSelections;
import org.runoff.core.method.KnownData;

/** Names periods and numbers in the sentences that the actuary reads. */
public final class Phrases {
    private static final int MOST_NAMED = 8;

    private Phrases() {}

    /** One sentence about the claim periods that meet a test, or none. Their names replace {@code %s}. */
    public static Stream<String> aboutOrigins(KnownData data, IntPredicate test, String sentence) {
        return about("claim period", data.paid().origins(), test, data::originLabel, sentence);
    }

    /** As {@link #aboutOrigins}, for the development periods below {@code count}. */
    public static Stream<String> aboutDevelopments(int count, IntPredicate test, String sentence) {
        return about("development period", count, test, development -> String.valueOf(development + 1), sentence);
    }

    /** As {@link #aboutOrigins}, for the payment delays below {@code count}. A delay may be 0. */
    public static Stream<String> aboutDelays(int count, IntPredicate test, String sentence) {
        return about("payment delay", count, test, String::valueOf, sentence);
    }

    /** A sentence if the condition holds, or none. */
    public static Stream<String> when(boolean condition, String sentence) {
        return condition ? Stream.of(sentence) : Stream.empty();
    }

    /** The sentences of all parts, in order. */
    @SafeVarargs
    public static List<String> all(Stream<String>... parts) {
        List<String> sentences = new ArrayList<>();
        for (Stream<String> part : parts) {
            part.forEach(sentences::add);
        }
        return sentences;
    }

    /** For a method that has no development factors to apply the actuary's selections to. */
    public static Stream<String> ignoredSelections(KnownData data) {
        return when(
                !data.selections().equals(FactorSelections.NONE),
                "This method has no development factors, so the excluded ratios and typed factors do not affect it.");
    }

    /** Formats with a decimal point, whatever the user's locale. */
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static Stream<String> about(
            String noun, int count, IntPredicate test, IntFunction<String> name, String sentence) {
        List<String> names =
                IntStream.range(0, count).filter(test).mapToObj(name).toList();
        return names.isEmpty() ? Stream.empty() : Stream.of(format(sentence, list(noun, names)));
    }

    private static String list(String noun, List<String> names) {
        if (names.size() == 1) {
            return noun + " " + names.getFirst();
        }
        int named = Math.min(names.size() - 1, MOST_NAMED);
        int rest = names.size() - named;
        return noun + "s " + String.join(", ", names.subList(0, named)) + " and "
                + (rest == 1 ? names.getLast() : rest + " more");
    }
}
