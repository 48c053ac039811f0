package org.eigenrail.analysis.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Problem;
import org.eigenrail.network.Connection;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Line;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Route;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.WaitEdits;
import org.eigenrail.network.Waits;
import org.eigenrail.network.edits.LineFleet;
import org.eigenrail.network.edits.RequirementEdits;
import org.eigenrail.network.edits.TrackEdits;
import org.eigenrail.network.timing.Buffer;
import org.eigenrail.network.timing.Pin;
import org.eigenrail.network.timing.SharedTrack;

/** Edits that each end one conflict. Every one has been tried on the conflict's rules, though other rules may then stand in the way. */
final class Remedies {
    private static final int MOST = 5;
    private static final int MOST_RULES_TRIED = 8;
    private static final int MOST_PERIODS_TRIED = 30;
    private static final int MOST_VEHICLES_ADDED = 3;

    private final ServiceRules service;
    private final Network network;
    private final Unit unit;
    private final RuleWording phrases;
    private final List<ServiceRule> rules;

    /** Amounts are offered in whole minutes, or in the grid's steps where the unit is seconds. */
    private final long round;

    Remedies(ServiceRules service, List<ServiceRule> rules) {
        this.service = service;
        this.rules = rules;
        network = service.network();
        unit = network.unit();
        phrases = new RuleWording(service);
        round = unit == Unit.SECONDS ? service.grid() : Unit.MINUTES.millis();
    }

    /** The mildest come first. */
    List<Problem.Fix> all(boolean bufferMatters) {
        List<ServiceRule.Kind> mildestFirst = List.of(
                ServiceRule.Kind.TIMED_CONNECTION,
                ServiceRule.Kind.PIN,
                ServiceRule.Kind.LONGEST_STOP,
                ServiceRule.Kind.LINE_FLEET,
                ServiceRule.Kind.CONNECTION_WAIT,
                ServiceRule.Kind.STATION_WAITS,
                ServiceRule.Kind.HEADWAY_WAIT,
                ServiceRule.Kind.TRACK);
        List<Problem.Fix> fixes = new ArrayList<>();
        rules.stream()
                .sorted(Comparator.comparingInt(rule -> mildestFirst.indexOf(rule.kind())))
                .limit(MOST_RULES_TRIED)
                .takeWhile(rule -> fixes.size() < MOST)
                .forEach(rule -> fixes.addAll(of(rule)));
        if (bufferMatters) {
            fixes.add(new Problem.Fix("Do without the buffer", RequirementEdits.buffer(Buffer.zero())));
        }
        draft().ifPresent(fixes::add);
        return fixes;
    }

    private List<Problem.Fix> of(ServiceRule rule) {
        int index = rule.index();
        return switch (rule.kind()) {
            case RUNNING -> List.of();
            case LINE_FLEET -> moreVehicles(network.lines().get(index)).stream().toList();
            case STATION_WAITS -> {
                Station station = network.stations().get(index);
                yield List.of(new Problem.Fix(
                        "Listed waits only at " + station.name(),
                        StationEdits.waits(Set.of(station.id()), Waits.LISTED)));
            }
            case CONNECTION_WAIT -> List.of(dropConnection(index));
            case HEADWAY_WAIT ->
                List.of(new Problem.Fix(
                        "Remove the headway of "
                                + network.describe(network.route(
                                        network.headways().get(index).to())),
                        WaitEdits.removeHeadways(Set.of(index))));
            case TRACK -> track(network.tracks().get(index));
            case TIMED_CONNECTION -> List.of(longerWait(index).orElseGet(() -> dropConnection(index)));
            case LONGEST_STOP -> longerStop(index).stream().toList();
            case PIN -> pin(index);
        };
    }

    private boolean helps(Edit edit) {
        try {
            Network changed = edit.apply(network);
            return TimetableSearch.canHold(
                            ServiceRules.of(
                                    changed,
                                    requireNonNullElse(changed.service().period(), service.period())),
                            rules)
                    .orElse(false);
        } catch (Refusal beyondTheLimits) {
            return false;
        }
    }

    /** The least round amount, up to {@code most}, by which easing a rule helps. Easing it more must help too. */
    private OptionalLong leastEasing(long most, LongFunction<Edit> easedBy) {
        long low = 1;
        long high = Math.max(1, (most + round - 1) / round);
        if (!helps(easedBy.apply(high * round))) {
            return OptionalLong.empty();
        }
        while (low < high) {
            long middle = (low + high) / 2;
            if (helps(easedBy.apply(middle * round))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return OptionalLong.of(high * round);
    }

    private Optional<Problem.Fix> mildest(long most, LongFunction<Edit> easedBy, LongFunction<String> label) {
        return leastEasing(most, easedBy).stream()
                .mapToObj(by -> new Problem.Fix(label.apply(by), easedBy.apply(by)))
                .findFirst();
    }

    private long interval(int route) {
        return network.interval(route, service.period()).ceil();
    }

    private Optional<Problem.Fix> moreVehicles(Line line) {
        long present = LineFleet.vehicles(network, line);
        long from = Math.max(present + 1, LineFleet.fewest(network, line, service.period()));
        // Where every stop has a limit, there can also be too many vehicles.
        return LongStream.concat(LongStream.range(from, from + MOST_VEHICLES_ADDED), LongStream.of(present - 1))
                .filter(count -> count > 0)
                .mapToObj(count -> LineFleet.fix(line, count, service.period()))
                .map(fix -> new Problem.Fix(fix.name(), fix))
                .filter(fix -> helps(fix.edit()))
                .findFirst();
    }

    private Problem.Fix dropConnection(int index) {
        int to = network.routeIndex(network.connections().get(index).to());
        return new Problem.Fix(
                "Drop the connection to " + phrases.leaving(to) + " at " + phrases.origin(to),
                WaitEdits.removeConnections(Set.of(index)));
    }

    private Optional<Problem.Fix> longerWait(int index) {
        Connection connection = network.connections().get(index);
        int from = network.routeIndex(connection.from());
        int to = network.routeIndex(connection.to());
        long present = requireNonNull(connection.maxWait());
        return mildest(
                interval(from) + network.changeover(connection) + service.buffer(from),
                by -> WaitEdits.changeConnection(index, connection.withMaxWait(present + by)),
                by -> "Allow " + unit.words(present + by) + " from " + phrases.who(from) + " to " + phrases.who(to)
                        + " at " + phrases.origin(to));
    }

    private Optional<Problem.Fix> longerStop(int route) {
        Route thisRoute = network.routes().get(route);
        long present = thisRoute.stop().longestStand().orElse(0);
        return mildest(
                interval(route) + network.dwell(route),
                by -> RequirementEdits.stop(
                        "Change Longest Stop", thisRoute.id(), stop -> stop.withMaxDwell(present + by)),
                by -> "Let " + phrases.who(route) + " stand " + unit.words(present + by) + " at "
                        + phrases.destination(route));
    }

    private List<Problem.Fix> pin(int route) {
        Route thisRoute = network.routes().get(route);
        Pin pin = requireNonNull(thisRoute.pin());
        Fraction interval = network.interval(route, service.period());
        long width = pin.width(interval, service.period()).floor();
        LongFunction<Pin> moved = by -> pin.later(by, interval, service.period());
        String which = phrases.who(route) + " at " + phrases.origin(route);
        // The window is widened until it helps. The new time then lies at one of its ends.
        Stream<Problem.Fix> nearest = leastEasing(
                        interval(route) / 2,
                        by -> RequirementEdits.pin(
                                thisRoute.id(),
                                new Pin(
                                        moved.apply(-by).from(),
                                        moved.apply(-by).from() + width + 2 * by)))
                .stream()
                .flatMap(by -> LongStream.of(by, -by))
                .mapToObj(moved)
                .map(other -> new Problem.Fix(
                        "Pin " + which + " to " + other.describe(), RequirementEdits.pin(thisRoute.id(), other)))
                .filter(fix -> helps(fix.edit()))
                .limit(1);
        return Stream.concat(
                        nearest,
                        Stream.of(new Problem.Fix("Unpin " + which, RequirementEdits.pin(thisRoute.id(), null))))
                .toList();
    }

    private List<Problem.Fix> track(SharedTrack track) {
        String place = track.place(network);
        LongFunction<Long> shortened = by -> Math.max(0, track.headway() - by);
        Optional<Problem.Fix> shorterHeadway = track.headway() == 0
                ? Optional.empty()
                : mildest(
                        track.headway(),
                        by -> TrackEdits.headway(track.id(), shortened.apply(by)),
                        by -> "Shorten the headway " + place + " to " + unit.words(shortened.apply(by)));
        Optional<Problem.Fix> longerPeriod = LongStream.rangeClosed(1, rules.size() == 1 ? MOST_PERIODS_TRIED : 0)
                .mapToObj(steps -> service.period().floorTo(Fraction.of(round)).plus(steps * round))
                .map(period -> new Problem.Fix("Make the period " + unit.words(period), Edit.period(period)))
                .filter(fix -> helps(fix.edit()))
                .findFirst();
        Problem.Fix removal = new Problem.Fix(
                (track.single() ? "Make it double track " : "Drop the headway ") + place,
                TrackEdits.remove(Set.of(track.id())));
        return Stream.of(longerPeriod, shorterHeadway, Optional.of(removal))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Keeps a timetable that ignores a track of the conflict, so that the diagram can show where its runs would meet. */
    private Optional<Problem.Fix> draft() {
        Set<String> tracks = rules.stream()
                .filter(rule -> rule.kind() == ServiceRule.Kind.TRACK)
                .map(rule -> network.tracks().get(rule.index()).id())
                .collect(Collectors.toSet());
        return Optional.of(new Problem.Fix("Keep a draft that shows the conflict", new Edit("Keep Draft", present -> {
                    Network free = TrackEdits.remove(present.tracks().stream()
                                    .map(SharedTrack::id)
                                    .collect(Collectors.toSet()))
                            .then(RequirementEdits.buffer(
                                    requireNonNullElse(present.service().buffer(), Buffer.zero())))
                            .apply(present);
                    List<Fraction> zeros = Collections.nCopies(free.routes().size(), Fraction.ZERO);
                    if (!(TimetableSearch.run(ServiceRules.of(free, service.period()), zeros)
                            instanceof TimetableSearch.Found found)) {
                        throw new Refusal(
                                "There is no timetable even without the tracks. Use one of the other fixes first.");
                    }
                    return RequirementEdits.plan("", service.period(), found.offsets())
                            .apply(present);
                })))
                .filter(fix -> !tracks.isEmpty());
    }
}
