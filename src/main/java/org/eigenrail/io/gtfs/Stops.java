package org.eigenrail.io.gtfs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eigenrail.network.Location;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** A feed's stops, merged into stations: by parent_station, else by name and nearness. Stations are numbered from 0. */
final class Stops {
    private static final double NEAR_METRES = 400;
    private static final int MOST_PARENTS = 3;

    /** What tells the platforms of one station apart, at the end of a name. */
    private static final Pattern PLATFORM = Pattern.compile(
            "(?<=\\S) ?(\\([^()]{1,30}\\)|[-,/ ] ?(platform|plataforma|plat\\.?|track|bay|stand|gleis|steig|spoor|perron|quai|voie|binario) ?\\w{1,3})$");

    private record Stop(String id, String name, @Nullable Location location, String parent, boolean isStation) {}

    private final Map<String, Integer> stationOf = new HashMap<>();
    private final List<Stop> stations = new ArrayList<>();

    Stops(FeedFiles files) throws IOException {
        Map<String, Stop> stops = new LinkedHashMap<>();
        files.each(
                "stops.txt",
                List.of("stop_id"),
                row -> stops.putIfAbsent(
                        row.text("stop_id"),
                        new Stop(
                                row.text("stop_id"),
                                Normalizer.normalize(
                                        Words.oneLine(
                                                row.text(row.text("stop_name").isEmpty() ? "stop_id" : "stop_name")),
                                        Normalizer.Form.NFC),
                                location(row),
                                row.text("parent_station"),
                                row.text("location_type").equals("1"))));
        Map<String, List<Integer>> byName = new HashMap<>();
        for (Stop stop : stops.values()) {
            Stop top = stop;
            for (int up = 0; up < MOST_PARENTS && stops.containsKey(top.parent()); up++) {
                top = requireNonNull(stops.get(top.parent()));
            }
            if (!stationOf.containsKey(top.id())) {
                stationOf.put(
                        top.id(),
                        station(
                                top,
                                byName.computeIfAbsent(
                                        PLATFORM.matcher(Words.fold(top.name())).replaceFirst(""),
                                        name -> new ArrayList<>())));
            }
            stationOf.put(stop.id(), stationOf.get(top.id()));
        }
    }

    /** Two stations that the feed itself tells apart stay apart. */
    private int station(Stop stop, List<Integer> namesakes) {
        return namesakes.stream()
                .filter(other -> !(stop.isStation() && stations.get(other).isStation())
                        && metres(stop.location(), stations.get(other).location()) <= NEAR_METRES)
                .findFirst()
                .orElseGet(() -> {
                    namesakes.add(stations.size());
                    stations.add(stop);
                    return stations.size() - 1;
                });
    }

    private static @Nullable Location location(FeedFiles.Row row) {
        if (row.text("stop_lat").isEmpty() || row.text("stop_lon").isEmpty()) {
            return null;
        }
        double lat = row.read("stop_lat", "a number of degrees", Double::parseDouble);
        double lon = row.read("stop_lon", "a number of degrees", Double::parseDouble);
        // Feeds write 0, 0 for a position that they do not know.
        return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat != 0 || lon != 0) ? new Location(lat, lon) : null;
    }

    /** Zero where a position is unknown. */
    private static double metres(@Nullable Location a, @Nullable Location b) {
        return a == null || b == null
                ? 0
                : 111_200
                        * Math.hypot(
                                a.lat() - b.lat(),
                                Math.IEEEremainder(a.lon() - b.lon(), 360) * Math.cos(Math.toRadians(a.lat())));
    }

    double metres(int from, int to) {
        return metres(location(from), location(to));
    }

    /** The station of a stop, or -1. */
    int of(String stop) {
        return stationOf.getOrDefault(stop, -1);
    }

    String name(int station) {
        return stations.get(station).name().isBlank()
                ? "Stop " + (station + 1)
                : stations.get(station).name();
    }

    @Nullable
    Location location(int station) {
        return stations.get(station).location();
    }
}
