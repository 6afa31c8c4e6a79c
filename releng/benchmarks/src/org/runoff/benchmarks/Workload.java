package org.runoff.benchmarks;

import java.time.LocalDate;
import java.util.function.IntUnaryOperator;
import org.runoff.bich.internal.BichPortfolio;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.ClaimsBuilder;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.core.internal.periods.Grain;
import org.runoff.core.internal.periods.ValuationCalendar;
import org.runoff.core.internal.valuation.HistoryWindow;
import org.runoff.core.internal.valuation.Valuation;
import org.runoff.simulation.internal.Example;
import org.runoff.validation.Markdown;
import org.runoff.validation.Portfolios;

/** A portfolio that BICH is timed on. */
record Workload(String name, int millions, BichPortfolio portfolio) {
    private static final int MILLION = 1_000_000;

    /** One claim in so many of a long portfolio stays open for the whole horizon. */
    private static final int LONG_EVERY = 100;

    /** Example 1 of Rosenlund (2012). */
    static Workload example(int millions) {
        return new Workload(
                Markdown.format("Example 1, %,d claims", millions * MILLION),
                millions,
                Portfolios.of(Portfolios.value(Example.MACK, millions * MILLION)));
    }

    /** Example 1, dealt out into segments that are reserved one by one. */
    static Workload segmented(int segments) {
        Valuation valuation = Portfolios.value(Example.MACK, MILLION);
        return new Workload(
                "Example 1 in " + segments + " segments",
                1,
                BichPortfolio.full(Portfolios.segments(valuation, segments, row -> row % segments)));
    }

    /** The short claims of Example 3 with a few long ones, spread over twice as many months as are reserved. */
    static Workload spread(int years) {
        Claims claims = Example.INSTALMENTS.simulate(MILLION, 1);
        Ledger payments = claims.payments();
        ClaimsBuilder builder = new ClaimsBuilder();
        for (int claim = 0; claim < claims.size(); claim++) {
            long yearsBack = 2L * (claim / LONG_EVERY % years);
            IntUnaryOperator moved =
                    day -> (int) LocalDate.ofEpochDay(day).minusYears(yearsBack).toEpochDay();
            int occurred = moved.applyAsInt(claims.occurred(claim));
            int closed = claim % LONG_EVERY == 0
                    ? (int) LocalDate.ofEpochDay(occurred)
                            .plusMonths(12L * years - 1)
                            .toEpochDay()
                    : moved.applyAsInt(claims.closed(claim));
            builder.addClaim(claims.id(claim), occurred, moved.applyAsInt(claims.reported(claim)), closed);
            int last = payments.end(claim) - 1;
            for (int entry = payments.start(claim); entry <= last; entry++) {
                builder.addPayment(
                        claim, entry == last ? closed : moved.applyAsInt(payments.day(entry)), payments.amount(entry));
            }
        }
        ValuationCalendar calendar = new ValuationCalendar(Example.VALUATION.valuationDate(), Grain.MONTH, 12 * years);
        HistoryWindow older = new HistoryWindow(LocalDate.MIN, calendar.lastDay(-1));
        return new Workload(
                "Short claims, " + calendar.periods() + " months",
                1,
                Portfolios.of(Valuation.of(builder.build(), calendar, 0, older)));
    }
}
