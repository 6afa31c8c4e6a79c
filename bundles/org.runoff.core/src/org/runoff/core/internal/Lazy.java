package org.runoff.core.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is made once, when some thread first asks for it. */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private volatile Optional<T> value = Optional.empty();

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        if (value.isEmpty()) {
            make();
        }
        return value.orElseThrow();
    }

    private synchronized void make() {
        if (value.isEmpty()) {
            value = Optional.of(maker.get());
        }
    }
}
