package org.eigenrail.io.json;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Line;
import org.eigenrail.network.Location;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Band;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.Dates;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.days.Publication;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.days.TripTimes;
import org.eigenrail.network.days.VehicleKind;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a file that say on which days trips run, and what a feed has said about them. */
final class DayEntries {
    static final List<String> LISTS =
            List.of("days", "trips", "courses", "stops", "feedRoutes", "agencies", "transfers");

    private static final int LAST_TRANSFER_TYPE = 5;

    private final NetworkPartReader entries;
    private final List<Day> days = new ArrayList<>();
    private final List<SingleTrip> trips = new ArrayList<>();
    private final List<Course> courses = new ArrayList<>();
    private final List<Publication.FeedStop> stops = new ArrayList<>();
    private final List<Publication.FeedRoute> feedRoutes = new ArrayList<>();
    private final List<Publication.Operator> agencies = new ArrayList<>();
    private final List<Publication.Transfer> transfers = new ArrayList<>();

    /** Many trips have the same times, and many courses the same stops. */
    private final Map<String, TripTimes> knownTimes = new HashMap<>();

    private final Map<String, Course.Call> plainCalls = new HashMap<>();

    DayEntries(NetworkPartReader entries) {
        this.entries = entries;
    }

    /** Takes one entry of the list that the value is named after. */
    void add(LocatedValue entry) {
        String list = entry.name();
        switch (list) {
            case "days" ->
                days.add(entries.read("day", entry, DayEntries::day, day -> ForeignFieldKeys.ofEntry(list, day.id())));
            case "trips" -> trips.add(entries.read("trip", entry, this::trip, ForeignFieldKeys::of));
            case "courses" ->
                courses.add(entries.read(
                        "course", entry, this::course, course -> ForeignFieldKeys.ofEntry(list, course.id())));
            case "stops" ->
                stops.add(entries.read(
                        "stop", entry, DayEntries::stop, feedStop -> ForeignFieldKeys.ofEntry(list, feedStop.id())));
            case "feedRoutes" ->
                feedRoutes.add(entries.read(
                        "feed route",
                        entry,
                        DayEntries::feedRoute,
                        feedRoute -> ForeignFieldKeys.ofEntry(list, feedRoute.id())));
            case "agencies" ->
                agencies.add(entries.read(
                        "agency",
                        entry,
                        DayEntries::agency,
                        operator -> ForeignFieldKeys.ofEntry(list, operator.id())));
            case "transfers" -> transfers.add(entries.read("transfer", entry, this::transfer, ForeignFieldKeys::of));
            default -> throw new IllegalArgumentException(list);
        }
    }

    Network.Builder addTo(Network.Builder network) {
        return network.days(days)
                .singleTrips(trips)
                .publication(Publication.of(agencies, feedRoutes, stops, courses, transfers));
    }

    List<Band> bands(LocatedValue hours, Line line) {
        List<Band> bands = new ArrayList<>();
        hours.items()
                .forEach(value -> bands.add(entries.read(
                        "band of hours", value, DayEntries::band, band -> ForeignFieldKeys.of(line, bands.size()))));
        return bands;
    }

    private static Band band(Fields fields) {
        fields.optional("days").filter(days -> days.items().isEmpty()).ifPresent(days -> {
            throw days.refusal("The band is for no day. Name its days, or leave the field out to mean all.");
        });
        return new Band(
                fields.texts("days"),
                fields.required("from").as(Clock::parse),
                fields.required("to").as(Clock::parse),
                fields.optional("thin", text -> Counts.parse(text, 1, Band.MOST_THIN))
                        .orElse(1));
    }

    private static Day day(Fields fields) {
        String id = fields.required("id").text();
        return new Day(
                id,
                NetworkPartReader.name(fields, id),
                set(fields, "weekdays", Dates::weekday),
                fields.optional("from", Dates::parse).orElse(null),
                fields.optional("to", Dates::parse).orElse(null),
                set(fields, "except", Dates::parse),
                set(fields, "also", Dates::parse));
    }

    private static <T> Set<T> set(Fields fields, String name, Function<String, T> reading) {
        return fields.optional(name).map(LocatedValue::items).orElse(List.of()).stream()
                .map(item -> item.as(reading))
                .collect(Collectors.toSet());
    }

    private SingleTrip trip(Fields fields) {
        SingleTrip.Change change = fields.optional("change", DayEntries::change).orElse(SingleTrip.Change.NONE);
        String route = fields.textOrNull("route");
        Optional<Long> leaves = change == SingleTrip.Change.MOVED || change == SingleTrip.Change.ADDED
                ? Optional.of(fields.required("leaves").as(Clock::parse))
                : Optional.empty();
        long run = route == null && leaves.isPresent()
                ? fields.optional("run", Clock::parse).orElse(leaves.get())
                : fields.required("run").as(Clock::parse);
        return new SingleTrip(
                fields.required("day").text(),
                route,
                run,
                change,
                leaves.orElse(run),
                fields.textOrNull("course"),
                times(fields),
                fields.textOrNull("id"),
                fields.textOrNull("number"));
    }

    private static SingleTrip.Change change(String text) {
        return Arrays.stream(SingleTrip.Change.values())
                .filter(change -> change.toString().equalsIgnoreCase(Words.trim(text)))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(Words.quote(text) + " is not a change to a trip. Use cancelled, moved or added."));
    }

    private @Nullable TripTimes times(Fields fields) {
        return fields.optional("times", text -> knownTimes.computeIfAbsent(text, TripTimes::parse))
                .orElse(null);
    }

    private Course course(Fields fields) {
        String id = fields.required("id").text();
        List<Course.Call> calls = new ArrayList<>();
        for (LocatedValue call : fields.required("calls").items()) {
            calls.add(
                    call.isObject()
                            ? entries.read(
                                    "call",
                                    call,
                                    DayEntries::call,
                                    any -> ForeignFieldKeys.ofEntry("call " + calls.size(), id))
                            : plainCalls.computeIfAbsent(call.text(), Course.Call::atStop));
        }
        return new Course(
                id,
                fields.textOrNull("feedRoute"),
                fields.textOrNull("sign"),
                fields.optional("direction", text -> Counts.parse(text, 0, 1)).orElse(null),
                calls,
                times(fields));
    }

    private static Course.Call call(Fields fields) {
        return new Course.Call(
                fields.textOrNull("stop"),
                fields.textOrNull("station"),
                fields.optional("pickup", Counts::shift).orElse(0),
                fields.optional("dropOff", Counts::shift).orElse(0),
                fields.flag("estimated", false),
                fields.textOrNull("sign"));
    }

    private static Publication.FeedStop stop(Fields fields) {
        String id = fields.required("id").text();
        String name = NetworkPartReader.name(fields, id);
        return new Publication.FeedStop(
                id,
                name,
                NetworkPartReader.pair(fields, "lat", "lon", Location::new),
                requireNonNullElse(fields.textOrNull("station"), name),
                fields.flag("halt", false),
                fields.textOrNull("parent"),
                fields.textOrNull("code"),
                fields.textOrNull("platform"));
    }

    private static Publication.FeedRoute feedRoute(Fields fields) {
        return new Publication.FeedRoute(
                fields.required("id").text(),
                fields.textOrNull("agency"),
                requireNonNullElse(fields.textOrNull("shortName"), ""),
                requireNonNullElse(fields.textOrNull("longName"), ""),
                fields.required("mode").as(VehicleKind::parseType),
                fields.textOrNull("color"),
                fields.textOrNull("textColor"));
    }

    private static Publication.Operator agency(Fields fields) {
        return new Publication.Operator(
                fields.required("id").text(),
                fields.required("name").text(),
                fields.required("url").text(),
                fields.required("timeZone").text(),
                fields.textOrNull("language"),
                fields.textOrNull("phone"));
    }

    private Publication.Transfer transfer(Fields fields) {
        return new Publication.Transfer(
                fields.required("from").text(),
                fields.required("to").text(),
                fields.required("type").as(text -> Counts.parse(text, 0, LAST_TRANSFER_TYPE)),
                fields.optional("time", entries::duration).orElse(null),
                fields.textOrNull("fromRoute"),
                fields.textOrNull("toRoute"),
                fields.textOrNull("fromTrip"),
                fields.textOrNull("toTrip"));
    }
}
