package org.eigenrail.io;

import java.util.List;
import org.eigenrail.network.Network;

/** A network as read from a file, with the notes of the reading. */
public record Loaded(Network network, List<Note> notes) {
    public Loaded {
        notes = List.copyOf(notes);
    }
}
