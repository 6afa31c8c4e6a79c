package org.runoff.analysis.internal.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.core.internal.periods.ValuationCalendar;
import org.runoff.core.method.Triangle;

/**
 * What has been shown since a valuation.
 *
 * @param amounts by claim period, the amounts of each later calendar period that has been shown
 */
public record Hindsight(double[][] amounts) {

    /** Sums what the claims show in some periods after a valuation. Claims that were reported later are included. */
    static Hindsight of(Claims claims, ValuationCalendar calendar, int periods) {
        double[][] amounts = new double[calendar.periods()][periods];
        Ledger ledger = claims.payments();
        for (int row = 0; row < claims.size(); row++) {
            int origin = calendar.periodOf(claims.occurred(row));
            if (origin < 0 || origin >= calendar.periods()) {
                continue;
            }
            for (int entry = ledger.endAt(row, calendar.valuationDay()); entry < ledger.end(row); entry++) {
                int ahead = calendar.periodOf(ledger.day(entry)) - calendar.periods();
                if (ahead < periods) {
                    amounts[origin][ahead] += ledger.amount(entry);
                }
            }
        }
        return new Hindsight(amounts);
    }

    /** The increments by which a later triangle goes beyond a known one. */
    static Hindsight of(Triangle later, Triangle known) {
        return new Hindsight(IntStream.range(0, known.origins())
                .mapToObj(origin -> IntStream.range(known.age(origin), later.age(origin))
                        .mapToDouble(development -> later.incremental(origin, development))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** The number of calendar periods that have been shown of a claim period. */
    public int periods(int origin) {
        return amounts[origin].length;
    }

    /** A claim period's amount in the later calendar periods from one up to another. */
    public double sum(int origin, int from, int to) {
        return Arrays.stream(amounts[origin], Math.min(from, periods(origin)), Math.min(to, periods(origin)))
                .sum();
    }
}
