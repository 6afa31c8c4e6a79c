package org.runoff.methods.internal;

import java.util.List;
import org.runoff.core.method.Exhibit;
import org.runoff.core.method.KnownData;

/** A standardized residual of the cell in which a development was observed. */
public record Residual(int origin, int development, double value) {

    /** Plots residuals against the three directions of the triangle. */
    public static List<Exhibit> plots(List<Residual> residuals, KnownData data) {
        if (residuals.isEmpty()) {
            return List.of();
        }
        List<Integer> origins = residuals.stream().map(Residual::origin).toList();
        List<Integer> developments =
                residuals.stream().map(residual -> residual.development + 1).toList();
        List<Integer> calendar = residuals.stream()
                .map(residual -> residual.origin * data.developmentsPerOrigin() + residual.development + 1)
                .toList();
        return List.of(
                plot(residuals, new Exhibit.Origins(origins), "claim period", "a change in the portfolio"),
                plot(
                        residuals,
                        new Exhibit.Numbered("Development period", developments),
                        "development period",
                        "a pattern or a variance that does not fit"),
                plot(
                        residuals,
                        new Exhibit.Numbered("Calendar period", calendar),
                        "calendar period",
                        "inflation or a change in claims handling"));
    }

    private static Exhibit plot(List<Residual> residuals, Exhibit.Rows rows, String direction, String cause) {
        return new Table(rows)
                .with("Standardized residual", row -> residuals.get(row).value)
                .as(
                        Exhibit.Style.POINTS,
                        "Residuals by " + direction,
                        "They should scatter evenly about zero. A trend or a step points to " + cause + ".");
    }
}
