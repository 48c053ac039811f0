package org.eigenrail.analysis.service;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Network;
import org.eigenrail.network.timing.SharedTrack;

/**
 * How full a track is: a single track as a whole, or one direction of one link of any other.
 *
 * @param users the passages, or the routes as passages of their own
 * @param needs for each user, the least time for which one of its runs takes up the track, without the headway
 */
record TrackLoad(ServiceRules service, int index, List<Passage> users, List<Long> needs) {
    /** The tracks that no order of their runs could fit on. */
    static Stream<TrackLoad> overloaded(ServiceRules service) {
        return IntStream.range(0, service.network().tracks().size())
                .boxed()
                .flatMap(index -> of(service, index))
                .filter(load -> load.timeNeeded().exceeds(service.period()));
    }

    static Stream<TrackLoad> of(ServiceRules service, int index) {
        Network network = service.network();
        SharedTrack track = network.tracks().get(index);
        if (track.single()) {
            List<Passage> passages = service.passages(track);
            return Stream.of(new TrackLoad(
                    service,
                    index,
                    passages,
                    passages.stream()
                            .map(passage -> passage.leastTime(network)
                                    + passage.routes().stream()
                                            .mapToLong(service::buffer)
                                            .sum())
                            .toList()));
        }
        return service.sameWay(track).stream()
                .map(routes -> new TrackLoad(
                        service,
                        index,
                        routes.stream()
                                .map(route -> new Passage(List.of(route)))
                                .toList(),
                        Collections.nCopies(routes.size(), 0L)));
    }

    ServiceRule rule() {
        return new ServiceRule(ServiceRule.Kind.TRACK, index);
    }

    SharedTrack track() {
        return service.network().tracks().get(index);
    }

    Fraction interval(int user) {
        return service.network().interval(users.get(user).first(), service.period());
    }

    /** What all its runs need in one period, with their headways. */
    Fraction timeNeeded() {
        return IntStream.range(0, users.size())
                .mapToObj(user -> service.period().dividedBy(interval(user)).times(needs.get(user) + track().headway()))
                .reduce(Fraction.ZERO, Fraction::plus);
    }
}
