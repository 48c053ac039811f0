package org.eigenrail.io.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.pesp.Activity;
import org.eigenrail.pesp.Budget;
import org.eigenrail.pesp.Instance;
import org.eigenrail.pesp.Travel;

/** Turns a TimPassLib folder into the instance that it states, and into one in which each line's runs are series. */
final class TimPassInstance {
    private final TimPassFolder folder;
    private final List<Activity> activities;

    /** By event, the activities from it that bind its time. */
    private final Map<Integer, List<Activity>> boundsFrom;

    TimPassInstance(TimPassFolder folder) {
        this.folder = folder;
        activities = folder.links().stream().map(TimPassFolder.Link::activity).toList();
        boundsFrom = activities.stream().filter(this::binds).collect(Collectors.groupingBy(Activity::from));
    }

    private boolean binds(Activity activity) {
        return activity.span() < folder.period() - 1;
    }

    Benchmark benchmark() {
        List<Travel.Leg> legs = folder.links().stream()
                .filter(link -> link.isRide() || link.isChange())
                .map(link -> new Travel.Leg(
                        link.activity().from(),
                        link.activity().to(),
                        link.activity().lower(),
                        link.isChange() ? folder.changePenalty() : 0,
                        false))
                .toList();
        List<List<Integer>> series = series();
        int events = folder.events().size();
        return new Benchmark(
                new Instance(folder.period(), events, activities, List.of(), travel(legs), Budget.NONE),
                new Instance(
                        folder.period(),
                        events,
                        activities.stream().filter(this::binds).toList(),
                        series,
                        travel(merged(legs, series)),
                        Budget.NONE),
                folder.events().stream().map(TimPassFolder.Event::id).toList());
    }

    private Travel travel(List<Travel.Leg> legs) {
        Map<Integer, List<Integer>> departures = eventsByStop(true);
        Map<Integer, List<Integer>> arrivals = eventsByStop(false);
        List<TimPassFolder.Customers> demand = folder.demand().stream()
                .filter(customers -> customers.count().signum() > 0 && customers.origin() != customers.destination())
                .toList();
        List<Integer> origins = demand.stream()
                .map(TimPassFolder.Customers::origin)
                .distinct()
                .sorted()
                .toList();
        List<Integer> destinations = demand.stream()
                .map(TimPassFolder.Customers::destination)
                .distinct()
                .sorted()
                .toList();
        return new Travel(
                legs,
                origins.stream()
                        .map(stop -> departures.getOrDefault(stop, List.of()))
                        .toList(),
                destinations.stream()
                        .map(stop -> arrivals.getOrDefault(stop, List.of()).stream()
                                .map(event -> new Travel.Exit(event, 0))
                                .toList())
                        .toList(),
                demand.stream()
                        .map(customers -> new Travel.Flow(
                                Collections.binarySearch(origins, customers.origin()),
                                Collections.binarySearch(destinations, customers.destination()),
                                customers.count().doubleValue()))
                        .toList(),
                1,
                0);
    }

    private Map<Integer, List<Integer>> eventsByStop(boolean departing) {
        return IntStream.range(0, folder.events().size())
                .filter(event -> folder.events().get(event).departs() == departing)
                .boxed()
                .collect(Collectors.groupingBy(
                        event -> folder.events().get(event).stop()));
    }

    /**
     * Groups the events that stand at the same place in each run of a line's direction. It does so only where the
     * instance ties those runs together and allows them to be evenly spaced.
     */
    private List<List<Integer>> series() {
        Map<List<String>, List<List<Integer>>> runsByDirection = folder.trips().stream()
                .map(trip -> Stream.concat(
                                Stream.of(trip.get(0).activity().from()),
                                trip.stream().map(link -> link.activity().to()))
                        .distinct()
                        .toList())
                .sorted(Comparator.comparingInt(
                        run -> folder.events().get(run.get(0)).repetition()))
                .collect(Collectors.groupingBy(
                        run -> List.of(
                                folder.events().get(run.get(0)).line(),
                                folder.events().get(run.get(0)).direction()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<Integer>> all = new ArrayList<>();
        for (List<List<Integer>> runs : runsByDirection.values()) {
            if (folder.period() % runs.size() == 0
                    && runs.stream().map(this::stops).distinct().count() == 1) {
                List<List<Integer>> eventsByStop = IntStream.range(
                                0, runs.get(0).size())
                        .mapToObj(place ->
                                runs.stream().map(run -> run.get(place)).toList())
                        .toList();
                if (eventsByStop.stream().anyMatch(one -> within(one).findAny().isPresent())
                        && eventsByStop.stream().allMatch(this::canBeEven)) {
                    all.addAll(eventsByStop);
                }
            }
        }
        return all;
    }

    private List<Integer> stops(List<Integer> run) {
        return run.stream().map(event -> folder.events().get(event).stop()).toList();
    }

    private Stream<Activity> within(List<Integer> series) {
        return series.stream()
                .flatMap(event -> boundsFrom.getOrDefault(event, List.of()).stream())
                .filter(activity -> series.contains(activity.to()));
    }

    private boolean canBeEven(List<Integer> series) {
        int interval = folder.period() / series.size();
        return within(series)
                .allMatch(activity -> Math.floorMod(
                                (series.indexOf(activity.to()) - series.indexOf(activity.from())) * interval
                                        - activity.lower(),
                                folder.period())
                        <= activity.span());
    }

    /** Legs from one event to every run of a series become one, to the first run that can be reached. */
    private static List<Travel.Leg> merged(List<Travel.Leg> legs, List<List<Integer>> series) {
        Map<Integer, List<Integer>> seriesOf = new HashMap<>();
        series.forEach(members -> members.forEach(event -> seriesOf.put(event, members)));
        Map<Travel.Leg, List<Travel.Leg>> alike = legs.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        leg -> new Travel.Leg(
                                leg.from(),
                                seriesOf.getOrDefault(leg.to(), List.of(leg.to()))
                                        .get(0),
                                leg.lower(),
                                leg.penalty(),
                                true),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.entrySet().stream()
                .flatMap(entry -> entry.getValue().size()
                                == seriesOf.getOrDefault(entry.getKey().to(), List.of())
                                        .size()
                        ? Stream.of(entry.getKey())
                        : entry.getValue().stream())
                .toList();
    }
}
