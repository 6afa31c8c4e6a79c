package org.runoff.methods.rdc.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.runoff.core.internal.claims.ClaimsBuilder;
import org.runoff.core.internal.periods.Grain;
import org.runoff.core.internal.periods.ValuationCalendar;
import org.runoff.core.internal.valuation.HistoryWindow;
import org.runoff.core.internal.valuation.Valuation;

/**
 * A claim in the paper's terms, run off in full. Everything counts from 1.
 *
 * @param period the claim period i
 * @param delay the period of report W
 * @param payments one for each period of life, from the report
 */
public record PlainClaim(int period, int delay, String background, double... payments) {

    public static PlainClaim of(int period, int delay, double... payments) {
        return new PlainClaim(period, delay, "", payments);
    }

    int life() {
        return payments.length;
    }

    double paidWithin(int periods) {
        return Arrays.stream(payments, 0, periods).sum();
    }

    /** Dates the claims in years from 2001, and values them at the end of claim period n. */
    public static Valuation valuation(List<PlainClaim> claims, int n, int tail) {
        ClaimsBuilder builder = new ClaimsBuilder(List.of("kind"));
        for (PlainClaim claim : claims) {
            int reported = claim.period + claim.delay - 1;
            int row = builder.addClaim("c", day(claim.period), day(reported), day(reported + claim.life() - 1));
            builder.setAttribute(row, 0, claim.background);
            for (int h = 0; h < claim.life(); h++) {
                builder.addPayment(row, day(reported + h), claim.payments[h]);
            }
        }
        ValuationCalendar calendar = new ValuationCalendar(LocalDate.of(2000 + n, 12, 31), Grain.YEAR, n);
        return Valuation.of(builder.build(), calendar, tail, HistoryWindow.ALL);
    }

    private static int day(int period) {
        return (int) LocalDate.of(2000 + period, 7, 1).toEpochDay();
    }
}
