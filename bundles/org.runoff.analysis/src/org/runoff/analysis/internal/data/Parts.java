package org.runoff.analysis.internal.data;

import java.util.List;
import java.util.function.UnaryOperator;

/** The whole portfolio and its segments, which under full segmentation are reserved apart. */
record Parts(Part whole, List<Part> segments, boolean reservedApart) {

    Parts map(UnaryOperator<Part> change) {
        return new Parts(change.apply(whole), segments.stream().map(change).toList(), reservedApart);
    }
}
