package org.eigenrail.report.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.days.Duties;
import org.eigenrail.analysis.timetable.Direction;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.analysis.timetable.VehicleRun;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Course;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.days.TripTimes;
import org.eigenrail.network.trips.CallPattern;
import org.eigenrail.network.trips.DayGroup;
import org.eigenrail.network.trips.Trip;
import org.eigenrail.network.trips.Way;

/** The trips of an exported feed, each with its id, its service and its block. */
final class FeedTrips {
    private static final long MOST_STOP_TIMES = 20_000_000;

    record Entry(Trip trip, String id, Day service, String block) {}

    private record Run(Way way, long number) {}

    final List<Entry> entries = new ArrayList<>();
    private final Timetable timetable;
    private final Network network;
    private final Set<String> ids = new HashSet<>();
    private final Map<List<String>, Day> reducedDays = new HashMap<>();
    private final LocalDate firstDay;
    private long stopTimes;

    /** A kind of day with no first or last date runs for a year from {@code firstDay}. */
    FeedTrips(Timetable timetable, LocalDate firstDay) {
        this.timetable = timetable;
        this.firstDay = firstDay;
        network = timetable.network();
        if (network.runsWholeTrips()) {
            addDays();
        } else {
            addServiceDay();
        }
    }

    private Day bounded(Day day) {
        LocalDate from = day.from() != null
                ? day.from()
                : day.to() != null && day.to().isBefore(firstDay) ? day.to().minusYears(1) : firstDay;
        return day.withValidity(
                from, requireNonNullElse(day.to(), (from.isAfter(firstDay) ? from : firstDay).plusYears(1)));
    }

    private void addDays() {
        Set<String> given = network.singleTrips().stream()
                .map(SingleTrip::id)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Map<Run, List<Day>> daysOfRun = new HashMap<>();
        for (Day kind : DayGroup.kindsOf(network)) {
            Day day = bounded(kind);
            Duties duties = new Duties(timetable.trips().running(List.of(day.id())));
            IdentityHashMap<Trip, String> blocks = blocks(duties, plain(day.id()));
            for (int index = 0; index < duties.trips().size(); index++) {
                Trip trip = duties.trips().get(index);
                String singleId = trip.single() == null ? null : trip.single().id();
                Day service = day;
                if (trip.single() == null) {
                    List<Day> earlier = daysOfRun.computeIfAbsent(
                            new Run(requireNonNull(trip.way()), trip.run()), run -> new ArrayList<>());
                    service = without(day, earlier);
                    earlier.add(day);
                }
                String id = singleId != null && !ids.contains(singleId)
                        ? singleId
                        : fresh(
                                requireNonNullElse(singleId, "T") + "-" + plain(day.id()) + "-" + (index + 1),
                                taken -> ids.contains(taken) || given.contains(taken));
                add(new Entry(trip, id, service, requireNonNull(blocks.get(trip))));
            }
        }
    }

    /**
     * Each duty becomes a block. But an imported trip may stand at its first or last stop for longer than its duty
     * allows. A new block begins there.
     */
    private static IdentityHashMap<Trip, String> blocks(Duties duties, String day) {
        IdentityHashMap<Trip, String> blocks = new IdentityHashMap<>();
        for (int duty = 0; duty < duties.all().size(); duty++) {
            int part = 1;
            long free = Long.MIN_VALUE;
            for (Trip trip : duties.all().get(duty)) {
                part += trip.arrival(0) < free ? 1 : 0;
                free = trip.departure(trip.stops() - 1);
                blocks.put(trip, day + "-" + (duty + 1) + (part == 1 ? "" : "." + part));
            }
        }
        return blocks;
    }

    /** A run that two kinds of day both make is made once on a date that they share. */
    private Day without(Day day, List<Day> earlier) {
        return reducedDays.computeIfAbsent(
                Stream.concat(earlier.stream(), Stream.of(day)).map(Day::id).toList(), key -> {
                    Set<LocalDate> shared = earlier.isEmpty()
                            ? Set.of()
                            : Stream.concat(
                                            requireNonNull(day.from())
                                                    .datesUntil(requireNonNull(day.to())
                                                            .plusDays(1)),
                                            day.also().stream())
                                    .filter(date -> day.includes(date)
                                            && earlier.stream().anyMatch(other -> other.includes(date)))
                                    .collect(Collectors.toSet());
                    return shared.isEmpty()
                            ? day
                            : day.without(shared).withId(day.id() + "-less-" + reducedDays.size());
                });
    }

    /** Some journey planners accept only plain ASCII in ids. */
    private String plain(String day) {
        return Words.isPlain(day)
                ? day
                : "D"
                        + (DayGroup.kindsOf(network).stream()
                                        .map(Day::id)
                                        .toList()
                                        .indexOf(day)
                                + 1);
    }

    static String fresh(String wanted, Predicate<String> taken) {
        String id = wanted;
        while (taken.test(id)) {
            id += "_";
        }
        return id;
    }

    /** Without kinds of day, every route runs from the start of service to its end, so the first and last runs are cut. */
    private void addServiceDay() {
        checkSize(timetable.mostDepartures() * network.routes().size());
        IdentityHashMap<Trip, String> tripIds = new IdentityHashMap<>();
        List<Trip> trips = new ArrayList<>();
        List<Direction> directions = Direction.all(network);
        for (int d = 0; d < directions.size(); d++) {
            Direction direction = directions.get(d);
            List<VehicleRun> runs = direction.isEmptyRun(network) ? List.of() : direction.runs(timetable);
            for (int run = 0; run < runs.size(); run++) {
                Trip trip = cut(direction, runs.get(run));
                trips.add(trip);
                tripIds.put(trip, "T" + (d + 1) + "-" + (run + 1));
            }
        }
        Duties duties = new Duties(
                trips.stream().sorted(Comparator.comparingLong(Trip::leaves)).toList());
        Day daily = bounded(Day.DAILY);
        IntStream.range(0, trips.size()).forEach(index -> {
            Trip trip = duties.trips().get(index);
            add(new Entry(trip, requireNonNull(tripIds.get(trip)), daily, daily.id() + "-" + duties.dutyOf(index)));
        });
    }

    private Trip cut(Direction direction, VehicleRun run) {
        Way way = timetable.trips().wayOf(direction.routes().get(0));
        List<Integer> stops = IntStream.rangeClosed(0, direction.routes().size())
                .filter(stop -> direction.callsAt(network, stop)
                        && (run.arrival(stop).isPresent() || run.departure(stop).isPresent()))
                .boxed()
                .toList();
        long[] times = stops.stream()
                .flatMap(stop -> Stream.of(
                        run.arrival(stop).or(() -> run.departure(stop)),
                        run.departure(stop).or(() -> run.arrival(stop))))
                .mapToLong(time -> time.orElseThrow()
                        .floorTo(Fraction.of(Unit.SECONDS.millis()))
                        .floor())
                .toArray();
        Course course = new Course(
                "",
                null,
                null,
                null,
                stops.stream()
                        .map(stop -> Course.Call.atStation(way.station(stop)))
                        .toList(),
                null);
        return new Trip(
                network,
                Day.DAILY.id(),
                way,
                0,
                null,
                times[1],
                new CallPattern(course, TripTimes.ofClockTimes(times)));
    }

    private void add(Entry entry) {
        entries.add(entry);
        ids.add(entry.id());
        stopTimes += entry.trip().stops();
        checkSize(stopTimes);
    }

    private static void checkSize(long stopTimes) {
        if (stopTimes > MOST_STOP_TIMES) {
            throw new Refusal("The feed would have over " + Words.count(MOST_STOP_TIMES, "stop time")
                    + ". Choose a longer period, or shorter hours.");
        }
    }

    boolean has(String id) {
        return ids.contains(id);
    }
}
