package org.runoff.io.internal.triangles;

import org.runoff.io.internal.table.LineReader;

/** Reads the lines of a triangle into cells. */
interface CellLines extends LineReader {

    /** The header of the values, which may say whether they are cumulative. It is empty if they have none. */
    String valueHeader();
}
