package org.eigenrail.network;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Input or an edit that cannot be accepted. The message gives the cause and the remedy in the user's words. */
public final class Refusal extends RuntimeException {
    /** One entry of one of the network's lists, under the list's name in the file, such as {@code routes}. */
    public record Place(String list, int index) {}

    private final transient @Nullable Place place;

    public Refusal(String message) {
        this(message, null);
    }

    @API(status = INTERNAL)
    public Refusal(String message, @Nullable Place place) {
        super(message);
        this.place = place;
    }

    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
