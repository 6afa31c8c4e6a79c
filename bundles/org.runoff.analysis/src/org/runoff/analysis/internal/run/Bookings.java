package org.runoff.analysis.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.runoff.analysis.internal.notes.Phrases;
import org.runoff.core.internal.InputException;
import org.runoff.model.internal.study.Booking;
import org.runoff.model.internal.study.Weight;

/** The study's bookings, checked and laid over its claim periods. */
final class Bookings {

    private static final double WEIGHT_TOLERANCE = 1e-6;

    private final Map<String, Booking> byPeriod = new HashMap<>();
    private final List<String> periods;

    /** Checks bookings against the labels of the claim periods and of the methods that run. */
    Bookings(List<Booking> bookings, List<String> periods, List<String> methods) {
        this.periods = periods;
        if (bookings.isEmpty()) {
            throw new InputException("Nothing is booked yet. Book a method, a blend or a figure.");
        }
        for (Booking booking : bookings) {
            String period = Objects.requireNonNullElse(booking.getPeriod(), "");
            if (!period.isEmpty() && !periods.contains(period)) {
                throw new InputException("There is a booking for " + period + ", but the claim periods are "
                        + periods.getFirst() + " to " + periods.getLast() + ". Correct or remove it.");
            }
            if (byPeriod.containsKey(period)) {
                throw new InputException(name(booking) + " is there twice. Remove one.");
            }
            check(booking, methods);
            byPeriod.put(period, booking);
        }
    }

    /** A claim period's own booking, or else the general one. */
    Optional<Booking> of(int origin) {
        return Optional.ofNullable(byPeriod.getOrDefault(periods.get(origin), byPeriod.get("")));
    }

    /** The labels of the claim periods whose booking, or lack of one, passes a test. */
    List<String> periodsWhere(Predicate<Optional<Booking>> test) {
        return IntStream.range(0, periods.size())
                .filter(origin -> test.test(of(origin)))
                .mapToObj(periods::get)
                .toList();
    }

    static boolean lacksReason(Booking booking) {
        return booking.getReason() == null || booking.getReason().isBlank();
    }

    static String inWords(Booking booking) {
        if (booking.getAmount() != null) {
            return "typed figure";
        }
        List<Weight> weights = booking.getWeights();
        return weights.stream()
                .map(weight ->
                        (weights.size() == 1 ? "" : Phrases.percent(weight.getWeight()) + " ") + weight.getMethod())
                .collect(Collectors.joining(" + "));
    }

    private static void check(Booking booking, List<String> methods) {
        if (booking.getAmount() != null) {
            if (!Double.isFinite(booking.getAmount()) || booking.getPeriod() == null) {
                throw new InputException(name(booking) + " cannot be that figure. Type a number for one claim period.");
            }
            return;
        }
        double sum = 0;
        for (Weight weight : booking.getWeights()) {
            if (!methods.contains(weight.getMethod())) {
                throw new InputException(name(booking) + " uses " + weight.getMethod()
                        + ", which is not among the chosen methods. Choose it, or book another.");
            }
            sum += weight.getWeight() >= 0 ? weight.getWeight() : Double.NaN;
        }
        if (!(Math.abs(sum - 1) < WEIGHT_TOLERANCE)) {
            throw new InputException(name(booking) + " needs weights that sum to 1, with none below 0.");
        }
    }

    private static String name(Booking booking) {
        return booking.getPeriod() == null ? "The booking for all periods" : "The booking for " + booking.getPeriod();
    }
}
