package org.runoff.report.internal.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.study.Run;
import org.runoff.report.internal.content.Cell;
import org.runoff.report.internal.layout.Names;

/**
 * Writes runs in full, under the model's names in snake case. It follows the model, so that no result can be missing,
 * and is as stable as the study format.
 */
public final class JsonReport {
    private static final Pattern PERCENTILES = Pattern.compile("(?i)percentile");

    private final JsonWriter json;

    private JsonReport(JsonWriter json) {
        this.json = json;
    }

    /** Writes one object with a member for each of a study's runs, and leaves the writer open. */
    public static void write(List<Run> runs, Writer out) throws IOException {

        JsonWriter json = writer(out).beginObject();
        for (Run run : runs) {
            json.name(run.eContainingFeature().getName());
            new JsonReport(json).object(run);
        }
        json.endObject().flush();
        out.write('\n');
    }

    /** Writes the lines of a table as an array of objects, and leaves the writer open. */
    public static void write(List<String> header, Stream<List<Cell>> lines, Writer out) throws IOException {
        JsonWriter json = writer(out).beginArray();
        for (List<Cell> line : lines.toList()) {
            json.beginObject();
            for (int column = 0; column < header.size(); column++) {
                json.name(header.get(column));
                switch (line.get(column)) {
                    case Cell.Empty empty -> json.nullValue();
                    case Cell.Text(String text) -> json.value(text);
                    case Cell.Figure(double value) -> json.value(value);
                }
            }
            json.endObject();
        }
        json.endArray().flush();
        out.write('\n');
    }

    private static JsonWriter writer(Writer out) {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        return json;
    }

    private void object(EObject object) throws IOException {
        json.beginObject();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            json.name("label".equals(feature.getName()) ? "method" : Names.snakeCase(feature.getName()));
            Object value = object.eGet(feature);
            if (value instanceof Numbers numbers
                    && PERCENTILES.matcher(feature.getName()).find()) {
                percentiles(numbers);
            } else {
                value(value);
            }
        }
        json.endObject();
    }

    private void percentiles(Numbers numbers) throws IOException {
        json.beginObject();
        for (double level : Rows.LEVELS) {
            json.name("p" + Numbers.text(level));
            value(Rows.percentile(numbers, level).orElse(Double.NaN));
        }
        json.endObject();
    }

    private void value(@Nullable Object value) throws IOException {
        switch (value) {
            case null -> json.nullValue();
            case EObject object -> object(object);
            case List<?> values -> array(values);
            case Numbers numbers ->
                array(DoubleStream.of(numbers.toArray()).boxed().toList());
            case Double number -> json.jsonValue(Double.isFinite(number) ? Numbers.text(number) : "null");
            case Number number -> json.value(number);
            case Boolean truth -> json.value(truth);
            default -> json.value(value.toString());
        }
    }

    private void array(List<?> values) throws IOException {
        json.beginArray();
        for (Object value : values) {
            value(value);
        }
        json.endArray();
    }
}
