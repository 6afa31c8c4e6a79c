package org.runoff.io.internal.values;

/** A date as it is written, before the rest of the file has settled how to read it. */
public sealed interface WrittenDate permits CalendarPeriod, WrittenDate.Day, WrittenDate.Serial, WrittenDate.NoDate {

    /** A day, read with the day first and with the month first. A reading that is no date is {@link Days#INVALID}. */
    record Day(int dayFirst, int monthFirst) implements WrittenDate {}

    /** A count of days from the day zero of some program. */
    record Serial(int days) implements WrittenDate {}

    /** A cell that holds no date. */
    enum NoDate implements WrittenDate {
        /** Empty, a word such as NULL, or a placeholder such as 9999-12-31. */
        MISSING,
        /** Written like a date, but not in the calendar. */
        IMPOSSIBLE,
        UNREADABLE
    }
}
