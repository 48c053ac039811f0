package org.eigenrail.analysis.days;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.analysis.service.Passage;
import org.eigenrail.network.Network;
import org.eigenrail.network.days.SingleTrip;
import org.eigenrail.network.timing.SharedTrack;
import org.eigenrail.network.timing.Termini;
import org.eigenrail.network.trips.PublicNames;
import org.eigenrail.network.trips.Trip;
import org.eigenrail.network.trips.TripPattern;
import org.eigenrail.network.trips.Way;
import org.eigenrail.network.trips.WayConnection;

/** The track rules and connections that a day's cancelled, moved and added trips break. */
@API(status = INTERNAL)
public final class TripFaults {
    /** One trip on a track, from entering to leaving. */
    private record TrackUse(Trip trip, long enters, long leaves) {}

    private final TripPattern pattern;
    private final Network network;
    private final Map<Way, List<TripLegs>> byWay;
    private final IdentityHashMap<Trip, List<String>> faults = new IdentityHashMap<>();

    /** The trips include the cancelled ones. */
    public TripFaults(TripPattern pattern, List<Trip> trips) {
        this.pattern = pattern;
        network = pattern.network();
        boolean needed = trips.stream().anyMatch(TripFaults::isChanged)
                && !(network.tracks().isEmpty() && pattern.meetings().isEmpty());
        byWay = trips.stream()
                .filter(trip -> needed && trip.way() != null)
                .map(TripLegs::new)
                .collect(Collectors.groupingBy(legs -> requireNonNull(legs.trip.way())));
        if (needed) {
            BitSet termini = Termini.of(network);
            network.tracks().forEach(track -> check(track, termini));
            pattern.meetings().forEach(this::check);
        }
    }

    /** A sentence for each rule that a changed trip breaks. */
    public List<String> of(Trip trip) {
        return faults.getOrDefault(trip, List.of());
    }

    /** How many trips break a rule. */
    public int count() {
        return faults.size();
    }

    private static boolean isChanged(Trip trip) {
        return trip.change() != SingleTrip.Change.NONE;
    }

    private void blame(Trip trip, String text) {
        if (isChanged(trip) && !of(trip).contains(text)) {
            faults.computeIfAbsent(trip, any -> new ArrayList<>()).add(text);
        }
    }

    private void check(SharedTrack track, BitSet termini) {
        if (track.single()) {
            List<TrackUse> uses = Passage.over(track, network, termini).stream()
                    .flatMap(passage -> uses(passage.routes()))
                    .toList();
            compare(uses, track, (ahead, behind) -> behind.enters() - ahead.leaves());
        } else {
            track.routes().stream()
                    .map(network::routeIndex)
                    .collect(Collectors.groupingBy(
                            route -> List.of(network.origin(route), network.destination(route)),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .forEach(routes -> compare(
                            routes.stream()
                                    .flatMap(route -> uses(List.of(route)))
                                    .toList(),
                            track,
                            (ahead, behind) ->
                                    Math.min(behind.enters() - ahead.enters(), behind.leaves() - ahead.leaves())));
        }
    }

    /** The trips over some routes, which follow each other on one way. */
    private Stream<TrackUse> uses(List<Integer> routes) {
        Way way = pattern.wayOf(routes.get(0));
        List<Integer> legs = routes.stream().map(way.routes()::indexOf).toList();
        return byWay.getOrDefault(way, List.of()).stream().flatMap(tripLegs -> {
            List<Integer> run = legs.stream().filter(tripLegs::runs).toList();
            return run.isEmpty()
                    ? Stream.empty()
                    : Stream.of(new TrackUse(
                            tripLegs.trip, tripLegs.departure(run.get(0)), tripLegs.arrival(run.get(run.size() - 1))));
        });
    }

    private void compare(List<TrackUse> unsorted, SharedTrack track, ToLongBiFunction<TrackUse, TrackUse> apart) {
        List<TrackUse> uses = unsorted.stream()
                .sorted(Comparator.comparingLong(TrackUse::enters))
                .toList();
        for (int i = 0; i < uses.size(); i++) {
            TrackUse ahead = uses.get(i);
            for (int j = i + 1; j < uses.size() && uses.get(j).enters() < ahead.leaves() + track.headway(); j++) {
                TrackUse behind = uses.get(j);
                long missing = track.headway() - apart.applyAsLong(ahead, behind);
                if (missing > 0) {
                    String place =
                            " on the " + (track.single() ? "single " : "") + "track " + track.place(network) + ".";
                    String tooClose = "It is " + network.unit().words(missing) + " too close to the ";
                    blame(ahead.trip(), tooClose + behind.trip().describe() + place);
                    blame(behind.trip(), tooClose + ahead.trip().describe() + place);
                }
            }
        }
    }

    /** Each pair of runs that the pattern connects. Its passengers are still served if any trip of the onward way leaves in time. */
    private void check(WayConnection meeting) {
        List<TripLegs> onward = byWay.getOrDefault(meeting.to(), List.of());
        Map<Long, TripLegs> onwardByRun = onward.stream()
                .filter(tripLegs -> tripLegs.trip.change() != SingleTrip.Change.ADDED)
                .collect(Collectors.toMap(tripLegs -> tripLegs.trip.run(), tripLegs -> tripLegs, (one, other) -> one));
        for (TripLegs arriving : byWay.getOrDefault(meeting.from(), List.of())) {
            OptionalLong run = meeting.onwardRun(arriving.trip.run());
            TripLegs partner = run.isPresent() ? onwardByRun.get(run.getAsLong()) : null;
            if (partner != null
                    && arriving.trip.change() != SingleTrip.Change.ADDED
                    && arriving.runs(meeting.fromLeg())
                    && (isChanged(arriving.trip) || isChanged(partner.trip))
                    && !isServed(meeting, arriving, partner, onward)) {
                String place = " at " + PublicNames.nameOf(network, meeting.to().station(meeting.toLeg())) + ".";
                blame(arriving.trip, "It loses its connection to the " + partner.trip.describe() + place);
                blame(partner.trip, "The " + arriving.trip.describe() + " loses its connection to it" + place);
            }
        }
    }

    private static boolean isServed(WayConnection meeting, TripLegs arriving, TripLegs partner, List<TripLegs> onward) {
        long arrives = arriving.arrival(meeting.fromLeg());
        return onward.stream()
                .filter(tripLegs -> tripLegs.runs(meeting.toLeg()))
                .anyMatch(tripLegs -> {
                    long wait = tripLegs.departure(meeting.toLeg()) - arrives;
                    return wait >= meeting.changeover()
                            && (wait <= meeting.longestWait().ceil() || (!meeting.timed() && tripLegs.equals(partner)));
                });
    }
}
