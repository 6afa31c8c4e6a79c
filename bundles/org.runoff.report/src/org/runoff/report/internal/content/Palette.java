package org.runoff.report.internal.content;

/** The colours of Okabe and Ito, which colour-blind readers can tell apart, less the yellow that is faint on white. */
public final class Palette {
    /** The number of the dark grey for what belongs to no series, such as a limit. */
    public static final int NEUTRAL = -1;

    private static final int GREY = 0x444444;
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private Palette() {}

    /** The colour as 0xRRGGBB. After the last one they repeat. */
    public static int rgb(int colour) {
        return colour == NEUTRAL ? GREY : COLOURS[colour % COLOURS.length];
    }
}
