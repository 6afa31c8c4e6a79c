package org.runoff.analysis.internal.data;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Remembers one value under its key. One is enough, and two sets of a million claims may be too many. */
public final class Memo<T> {

    private volatile Optional<Map.Entry<String, T>> entry = Optional.empty();

    public Optional<T> find(String key) {
        return entry.filter(kept -> kept.getKey().equals(key)).map(Map.Entry::getValue);
    }

    public void put(String key, T value) {
        entry = Optional.of(Map.entry(key, value));
    }

    public void clear() {
        entry = Optional.empty();
    }

    /** The value of a key. A second thread that wants it waits, rather than making it again. */
    synchronized T get(String key, Supplier<T> maker) {
        return find(key).orElseGet(() -> {
            clear();
            T value = maker.get();
            put(key, value);
            return value;
        });
    }
}
