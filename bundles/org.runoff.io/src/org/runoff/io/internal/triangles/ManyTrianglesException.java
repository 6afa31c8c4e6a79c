package org.runoff.io.internal.triangles;

import java.util.List;
import org.runoff.core.internal.InputException;
import org.runoff.io.internal.Problem;

/** A file gives one cell twice, which shows that it holds several triangles. */
public final class ManyTrianglesException extends InputException {

    private static final long serialVersionUID = 1L;

    private final transient List<String> columns;

    ManyTrianglesException(Problem problem, List<String> columns) {
        super(problem.describe());
        this.columns = List.copyOf(columns);
    }

    /** The headers of the columns that may tell the triangles apart, the likeliest first. */
    public List<String> columns() {
        return columns;
    }
}
