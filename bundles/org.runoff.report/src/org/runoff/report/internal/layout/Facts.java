package org.runoff.report.internal.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.Numbers;

/** Named values for a table of two columns. What is absent, or said already, is left out. */
final class Facts {

    private record Fact(String name, String value) {}

    private final Set<Fact> facts = new LinkedHashSet<>();

    Facts add(String name, @Nullable Object value) {
        if (value != null && !value.toString().isEmpty()) {
            facts.add(new Fact(name, value instanceof Double number ? Numbers.text(number) : value.toString()));
        }
        return this;
    }

    Facts addCount(String name, @Nullable Integer count) {
        return count == null ? this : add(name, String.format(Locale.ROOT, "%,d", count));
    }

    TableBuilder table(String title) {
        return TableBuilder.listing(
                title, List.copyOf(facts), List.of(Field.text("", Fact::name), Field.text("", Fact::value)));
    }
}
