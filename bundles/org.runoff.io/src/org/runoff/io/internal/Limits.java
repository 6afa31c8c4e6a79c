package org.runoff.io.internal;

import org.runoff.core.internal.periods.ValuationCalendar;

/** The sizes past which a file is refused. All are well above real data, and keep a faulty file from filling memory. */
public final class Limits {

    public static final int LINE_LENGTH = 1_000_000;
    public static final int COLUMNS = 16_384;
    public static final int CLAIMS = 100_000_000;
    public static final int PAYMENTS = 1_000_000_000;
    public static final int TRIANGLE_PERIODS = ValuationCalendar.MAX_PERIODS;
    public static final long UNPACKED_WORKBOOK_BYTES = 4L << 30;
    public static final double LARGEST_AMOUNT = 1e18;
    public static final int FIRST_YEAR = 1800;
    public static final int LAST_YEAR = 2299;

    private Limits() {}
}
