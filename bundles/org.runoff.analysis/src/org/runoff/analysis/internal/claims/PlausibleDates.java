package org.runoff.analysis.internal.claims;

import java.time.LocalDate;
import org.runoff.core.internal.InputException;

/** Refuses a typed date whose year must be a slip. */
public final class PlausibleDates {

    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2999;

    private PlausibleDates() {}

    /** The date, where {@code owner} is the start of a sentence that says whose it is. */
    public static LocalDate require(LocalDate date, String owner) {
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw new InputException(owner + " has the date " + date + ". Correct its year.");
        }
        return date;
    }
}
