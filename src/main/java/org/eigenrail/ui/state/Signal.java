package org.eigenrail.ui.state;

import java.util.ArrayList;
import java.util.List;

/** Tells its listeners, on the event thread, that something has changed. */
public final class Signal {
    private final List<Runnable> listeners = new ArrayList<>();

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void fire() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
