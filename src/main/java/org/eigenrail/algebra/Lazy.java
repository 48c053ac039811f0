package org.eigenrail.algebra;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when it is first needed. Each has its own lock, so a slow one holds up no other. */
@API(status = INTERNAL)
public final class Lazy<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    public synchronized T get() {
        if (value == null) {
            value = source.get();
        }
        return value;
    }
}
