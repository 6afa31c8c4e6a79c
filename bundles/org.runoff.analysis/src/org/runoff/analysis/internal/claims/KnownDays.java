package org.runoff.analysis.internal.claims;

import java.time.LocalDate;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.Ledger;

/** The days that bound a claim's life once its payments are taken into account. */
public final class KnownDays {

    private KnownDays() {}

    /** The day of the report, or of a payment before it. */
    public static int reported(Claims claims, int row) {
        Ledger payments = claims.payments();
        int first = payments.start(row);
        return first < payments.end(row) ? Math.min(claims.reported(row), payments.day(first)) : claims.reported(row);
    }

    /** The last day of the claim's life that is known on a day: that day itself while the claim is open. */
    static int last(Claims claims, int row, int today) {
        Ledger payments = claims.payments();
        int end = payments.endAt(row, today);
        int lastPayment = end > payments.start(row) ? payments.day(end - 1) : Integer.MIN_VALUE;
        return Math.min(today, Math.max(Math.max(claims.closed(row), reported(claims, row)), lastPayment));
    }

    static int of(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }
}
