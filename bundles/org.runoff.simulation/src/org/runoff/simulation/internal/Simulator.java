package org.runoff.simulation.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.ClaimsBuilder;

/** Gives a model's claims their ids and dates. */
final class Simulator {
    private static final LocalDate START = LocalDate.of(2008, 1, 1);

    /** Every month has this many days, so a claim can keep its day of the month for all its events. */
    private static final int DAYS = 28;

    private final ClaimModel model;
    private final Dice dice;
    private final int[] monthStarts = IntStream.range(0, 2 * ClaimModel.MONTHS)
            .map(month -> Math.toIntExact(START.plusMonths(month).toEpochDay()))
            .toArray();

    Simulator(ClaimModel model, long seed) {
        this.model = model;
        this.dice = new Dice(seed);
    }

    Claims simulate(int claims) {
        ClaimsBuilder builder =
                new ClaimsBuilder(model.segment(0).isPresent() ? List.of(Example.SEGMENT_COLUMN) : List.of());
        for (int claim = 0; claim < claims; claim++) {
            add(builder, model.month(claim, dice));
        }
        return builder.build();
    }

    private void add(ClaimsBuilder builder, int month) {
        ClaimModel.Life life = model.life(month, dice);
        double[] payments = life.payments();
        int day = dice.below(DAYS);
        int reportMonth = month + life.reportingDelay();
        int claim = builder.addClaim(
                Integer.toString(builder.size() + 1),
                monthStarts[month] + day,
                monthStarts[reportMonth] + day,
                monthStarts[reportMonth + payments.length - 1] + day);
        for (int period = 0; period < payments.length; period++) {
            builder.addPayment(claim, monthStarts[reportMonth + period] + day, rounded(payments[period]));
        }
        model.segment(month).ifPresent(segment -> builder.setAttribute(claim, 0, segment));
    }

    /** Four decimals keep a file short and exact. Cents would turn many of the examples' small payments into none. */
    private static double rounded(double amount) {
        return Math.round(amount * 1e4) / 1e4;
    }
}
