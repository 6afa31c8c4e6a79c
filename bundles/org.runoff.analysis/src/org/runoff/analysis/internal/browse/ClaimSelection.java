package org.runoff.analysis.internal.browse;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Some rows of a list of claims, in order, with their totals. Claims that are left out of the study are in no total. */
public final class ClaimSelection {
    private final ClaimList claims;
    private final List<ClaimColumn> columns;
    private final int[] rows;
    private final double paid;
    private final double reserve;
    private final double inCell;

    ClaimSelection(ClaimList claims, List<ClaimColumn> columns, int[] rows, IntToDoubleFunction shares) {
        this.claims = claims;
        this.columns = List.copyOf(columns);
        this.rows = rows;
        paid = total(row -> claims.status(row).isValued() ? claims.paid(row) : 0);
        reserve = total(claims::reserve);
        inCell = total(shares);
    }

    private double total(IntToDoubleFunction amounts) {
        return IntStream.of(rows).mapToDouble(amounts).filter(Double::isFinite).sum();
    }

    public ClaimList claims() {
        return claims;
    }

    public List<ClaimColumn> columns() {
        return columns;
    }

    public int size() {
        return rows.length;
    }

    /** The row in the list of the claim at a position. */
    public int row(int position) {
        return rows[position];
    }

    public OptionalInt positionOf(int row) {
        return IntStream.range(0, rows.length)
                .filter(position -> rows[position] == row)
                .findFirst();
    }

    public double paid() {
        return paid;
    }

    public double reserve() {
        return reserve;
    }

    /** What the claims add to the triangle's cell that they were chosen by. */
    public double inCell() {
        return inCell;
    }
}
