package org.eigenrail.network.trips;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.timing.Stop;

/** What places and trips are called in front of passengers. */
@API(status = INTERNAL)
public final class PublicNames {
    private PublicNames() {}

    /** A station's name. A halt is known by its name already. */
    public static String nameOf(Network network, String place) {
        return Words.oneLine(network.hasStation(place) ? network.station(place).name() : place);
    }

    /** The id of a station or the name of a halt, as a user has typed it. It throws a {@link Refusal} if there is none. */
    public static String placeNamed(Network network, String text) {
        return network.publication().halts().stream()
                .filter(halt -> !network.hasStation(Words.trim(text)) && halt.equalsIgnoreCase(Words.trim(text)))
                .findFirst()
                .orElseGet(() -> network.stationNamed(text).id());
    }

    /** The last of a trip's stops. A ring also names the stop half way round, as in {@code Market via School}. */
    public static String usual(List<String> stops) {
        String last = stops.get(stops.size() - 1);
        // Rounding down tells the two ways round a ring apart, unless it has a stop exactly opposite.
        return stops.size() > 2 && stops.get(0).equals(last)
                ? last + " via " + stops.get(Math.max(1, (stops.size() - 2) / 2))
                : last;
    }

    /** The sign of the trips along some routes, given by index. */
    public static String of(Network network, List<Integer> routes) {
        Stop end = network.routes().get(routes.get(routes.size() - 1)).stop();
        return Optional.ofNullable(end.sign())
                .or(() -> Optional.ofNullable(end.course())
                        .map(network.publication().courses()::get)
                        .map(Course::sign))
                .orElseGet(() -> usual(Stream.concat(
                                Stream.of(network.routes().get(routes.get(0)).from()),
                                routes.stream()
                                        .map(network.routes()::get)
                                        .filter(route -> !route.stop().nonstop()
                                                || route.stop().equals(end))
                                        .map(Route::to))
                        .map(place -> nameOf(network, place))
                        .toList()));
    }
}
