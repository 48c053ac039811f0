package org.eigenrail.network.trips;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.days.SingleTrip;
import org.jspecify.annotations.Nullable;

/**
 * One trip of a day, from terminus to terminus. Its times count from midnight, and are whole seconds.
 *
 * @param day the id of its kind of day
 * @param way null if it belongs to no line
 * @param run the run of its way that it is, or is tied to
 * @param single what the network says about this trip alone, if anything
 */
@API(status = INTERNAL)
public record Trip(
        Network network,
        String day,
        @Nullable Way way,
        long run,
        @Nullable SingleTrip single,
        long leaves,
        CallPattern calling) {
    /** In the file order of their lines. Trips on no line come last. */
    public static final Comparator<Trip> BY_LINE =
            Comparator.comparingInt(trip -> trip.lineIndex() < 0 ? Integer.MAX_VALUE : trip.lineIndex());

    public SingleTrip.Change change() {
        return single == null ? SingleTrip.Change.NONE : single.change();
    }

    public boolean runs() {
        return change() != SingleTrip.Change.CANCELLED;
    }

    public Course course() {
        return calling.course();
    }

    /** The number of its stops. They are counted from 0. */
    public int stops() {
        return calling.times().stops();
    }

    public Course.Call call(int stop) {
        return course().calls().get(stop);
    }

    public long arrival(int stop) {
        return leaves + calling.times().arrival(stop);
    }

    public long departure(int stop) {
        return leaves + calling.times().departure(stop);
    }

    /** When it reaches its last stop. */
    public long arrives() {
        return arrival(stops() - 1);
    }

    /** The id of a stop's station, or the name of a halt. */
    public String place(int stop) {
        return network.publication().placeOf(call(stop));
    }

    public String placeName(int stop) {
        return PublicNames.nameOf(network, place(stop));
    }

    public String endPlace() {
        return place(stops() - 1);
    }

    /** The index of its line, or -1. */
    public int lineIndex() {
        return way == null ? -1 : way.line();
    }

    public Optional<Line> line() {
        return lineIndex() < 0 ? Optional.empty() : Optional.of(network.lines().get(lineIndex()));
    }

    public Optional<Publication.FeedRoute> feedRoute() {
        return network.publication().feedRouteOf(course());
    }

    /** The name of its line, else of the feed's route; empty if it has neither. */
    public String lineName() {
        return Words.oneLine(line().map(Line::name)
                .or(() -> feedRoute().map(Publication.FeedRoute::name))
                .orElse(""));
    }

    /** The id of its line, else of the feed's route. */
    public Optional<String> lineId() {
        return line().map(Line::id).or(() -> feedRoute().map(Publication.FeedRoute::id));
    }

    /** Its kind of vehicle, as a GTFS route type. */
    public Optional<Integer> mode() {
        return feedRoute().map(Publication.FeedRoute::type).or(() -> line().map(Line::mode));
    }

    private boolean endsWithItsWay() {
        return way != null && endPlace().equals(way.station(way.routes().size()));
    }

    /** The least time from its arrival to its vehicle's next trip. One that ends away from its line's terminus has none. */
    public long turningTime() {
        return endsWithItsWay() ? network.dwell(requireNonNull(way).lastRouteIndex()) : 0;
    }

    /** The sign that has been given to it, by the planner or by a feed. */
    public Optional<String> givenSign() {
        return Optional.ofNullable(endsWithItsWay() ? requireNonNull(way).end().sign() : null)
                .or(() -> Optional.ofNullable(course().sign()));
    }

    /** Its destination sign. */
    public String sign() {
        return givenSign()
                .orElseGet(() -> PublicNames.usual(IntStream.range(0, stops())
                        .filter(stop -> call(stop).isPublic() || stop == 0 || stop == stops() - 1)
                        .mapToObj(this::placeName)
                        .toList()));
    }

    public Optional<String> number() {
        return Optional.ofNullable(single).map(SingleTrip::number);
    }

    /** {@code 07:05 Bus 1 to Harbour}. */
    public String describe() {
        return Clock.format(leaves) + (lineName().isEmpty() ? "" : " " + lineName()) + " to " + placeName(stops() - 1);
    }
}
