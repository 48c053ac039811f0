package org.eigenrail.io.json;

import java.util.Map;
import java.util.Set;

/** The names that format version 2 gives a meaning. In a file of version 1 they are unknown fields. */
final class Version2Fields {

    private static final Map<String, Set<String>> BY_NOUN = Map.of(
            "file",
                    Set.of(
                            "tracks",
                            "days",
                            "demand",
                            "sizes",
                            "netzgrafik",
                            "bends",
                            "imprint",
                            "trips",
                            "courses",
                            "stops",
                            "feedRoutes",
                            "agencies",
                            "transfers"),
            "line", Set.of("frequency", "hours", "mode"),
            "route", Set.of("dwell", "maxDwell", "nonstop", "terminus", "at", "sign", "course", "empty"),
            "connection", Set.of("maxWait", "holds"),
            "timetable", Set.of("buffer", "changePenalty", "waitWeight"));

    private Version2Fields() {}

    /** {@code owner} is one of {@link ForeignFieldKeys}, which begin with their noun. */
    static boolean includes(String owner, String name) {
        return BY_NOUN.getOrDefault(owner.split(" ", 2)[0], Set.of()).contains(name);
    }

    /** The name under which an unknown field of version 1 is kept in version 2, so that it does not take effect there. */
    static String setAside(String name) {
        return name + " (version 1)";
    }
}
