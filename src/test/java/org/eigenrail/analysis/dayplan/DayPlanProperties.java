package org.eigenrail.analysis.dayplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Section;
import org.eigenrail.network.Station;
import org.eigenrail.network.Train;

class DayPlanProperties {
    private record At(int train, String station) {}

    private record Wait(At later, At earlier, long time) {}

    /** Trains run up or down a small map, and may join, fork and skip. */
    private static Network random(long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(3);
        List<Station> stations = IntStream.range(0, size)
                .mapToObj(s -> Station.of("" + s).withDwell(random.nextInt(2)))
                .toList();
        List<Route> routes = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (Math.abs(from - to) == 1 || (Math.abs(from - to) == 2 && random.nextBoolean())) {
                    routes.add(new Route(
                            from + ">" + to,
                            "" + from,
                            "" + to,
                            random.nextInt(4),
                            0,
                            random.nextBoolean() ? null : 1 + random.nextInt(3),
                            List.of()));
                }
            }
        }
        List<Train> trains = new ArrayList<>();
        for (int count = 1 + random.nextInt(7); trains.size() < count; ) {
            boolean up = random.nextInt(4) > 0;
            List<String> routesOfTrain = routes.stream()
                    .filter(route -> (route.from().compareTo(route.to()) < 0) == up && random.nextInt(3) > 0)
                    .map(Route::id)
                    .toList();
            trains.add(new Train(
                    "t" + trains.size(),
                    routesOfTrain,
                    random.nextInt(10),
                    List.of("" + random.nextInt(size)),
                    routesOfTrain.isEmpty() ? Map.of() : Map.of(routesOfTrain.get(0), (long) random.nextInt(5))));
        }
        List<Section> sections =
                random.nextBoolean() ? List.of() : List.of(new Section(List.of("0>1", "1>2"), 1 + random.nextInt(2)));
        return Network.EMPTY.toBuilder()
                .stations(stations)
                .routes(routes)
                .trains(trains)
                .sections(sections)
                .build();
    }

    private static long stop(Network network, Train train, String station) {
        return train.skips().contains(station) ? 0 : network.station(station).dwell();
    }

    private static boolean visits(Network network, Train train, String station) {
        return train.routes().stream()
                .map(network::route)
                .anyMatch(route -> route.from().equals(station) || route.to().equals(station));
    }

    /** Rules 2 to 5, word for word. */
    private static List<Wait> waits(Network network) {
        List<Train> trains = network.trains();
        List<Wait> waits = new ArrayList<>();
        for (int k : IntStream.range(0, trains.size()).toArray()) {
            Train train = trains.get(k);
            List<Integer> previous =
                    IntStream.range(0, k).map(p -> k - 1 - p).boxed().toList();
            for (Route route : train.routes().stream().map(network::route).toList()) {
                At i = new At(k, route.from());
                At j = new At(k, route.to());
                waits.add(new Wait(
                        j, i, train.times().getOrDefault(route.id(), route.time()) + stop(network, train, route.to())));
                previous.stream()
                        .filter(p -> trains.get(p).routes().contains(route.id()))
                        .limit(1)
                        .forEach(p -> {
                            waits.add(new Wait(i, new At(p, route.from()), 0));
                            waits.add(new Wait(j, new At(p, route.to()), 0));
                        });
                if (route.capacity() != null) {
                    previous.stream()
                            .filter(p -> visits(network, trains.get(p), route.to())
                                    && !trains.get(p).routes().contains(route.to() + ">" + route.from()))
                            .skip(route.capacity() - 1)
                            .limit(1)
                            .forEach(p -> waits.add(new Wait(i, new At(p, route.to()), 0)));
                }
            }
            if (!network.sections().isEmpty() && train.routes().contains("0>1")) {
                IntStream.range(k + 1, trains.size())
                        .filter(n -> trains.get(n).routes().contains("0>1"))
                        .skip(network.sections().get(0).minimum() - 1)
                        .limit(1)
                        .forEach(n -> waits.add(
                                new Wait(new At(k, train.routes().contains("1>2") ? "2" : "1"), new At(n, "0"), 0)));
            }
        }
        return waits;
    }

    /** Raises times only where a rule is broken, so none could be earlier. False if that never ends. */
    private static boolean raise(Map<At, Long> times, List<Wait> waits) {
        for (int pass = 0; pass <= times.size(); pass++) {
            waits.forEach(wait -> times.merge(wait.later(), times.get(wait.earlier()) + wait.time(), Math::max));
        }
        return waits.stream().allMatch(wait -> times.get(wait.later()) >= times.get(wait.earlier()) + wait.time());
    }

    private static Map<At, Long> times(Schedule schedule) {
        Departures all = schedule.departures();
        return IntStream.range(0, all.count())
                .boxed()
                .collect(Collectors.toMap(event -> new At(all.train(event), "" + all.station(event)), schedule::time));
    }

    @Property(tries = 1500, seed = "13")
    void everyRuleHoldsAndNoDepartureCouldBeEarlier(@ForAll long seed) {
        Network network = random(seed);
        Map<At, Long> expected = new LinkedHashMap<>();
        for (int k = 0; k < network.trains().size(); k++) {
            Train train = network.trains().get(k);
            for (Station station : network.stations()) {
                if (visits(network, train, station.id())) {
                    expected.put(new At(k, station.id()), train.earliest() + stop(network, train, station.id()));
                }
            }
        }
        DayPlan plan = new DayPlan(network);
        assertThat(plan.problem().isEmpty()).isEqualTo(raise(expected, waits(network)));
        if (plan.problem().isEmpty() && !expected.isEmpty()) {
            assertThat(times(plan.undisturbed())).isEqualTo(expected);
            At late = List.copyOf(expected.keySet()).get(Math.floorMod(seed, expected.size()));
            expected.merge(late, 7L, Long::sum);
            assertThat(raise(expected, waits(network))).isTrue();
            Schedule delayed = plan.delayed(List.of(new TrainDelay("t" + late.train(), late.station(), 7)));
            assertThat(times(delayed)).isEqualTo(expected);
            assertThat(delayed.chain(expected.size() - 1)).doesNotHaveDuplicates();
        }
    }
}
