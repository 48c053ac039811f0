package org.eigenrail.io.netzgrafik;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the sections of each train run in running order. */
final class SectionOrder {
    /** By node and port, the passing that leaves there. */
    final Map<List<Long>, DirectedSection> byPort = new HashMap<>();

    /** By the passing that arrives, the one that goes on, and the transition between them if the file has one. */
    private final Map<DirectedSection, DirectedSection> onward = new HashMap<>();

    private final Map<DirectedSection, NetzgrafikObject> transitions = new HashMap<>();

    SectionOrder(Collection<NetzgrafikObject> nodes, Collection<NetzgrafikObject> sections) {
        sections.stream()
                .flatMap(SectionOrder::bothWays)
                .forEach(passing -> passing.portLeft().ifPresent(port -> byPort.put(port, passing)));
        for (NetzgrafikObject node : nodes) {
            for (NetzgrafikObject transition : node.list("transitions")) {
                List<DirectedSection> leaving = joinedBy(node, transition);
                if (leaving.size() == 2
                        && leaving.get(0).section().whole("trainrunId")
                                == leaving.get(1).section().whole("trainrunId")) {
                    join(leaving);
                    leaving.forEach(passing -> transitions.put(passing.reversed(), transition));
                }
            }
        }
    }

    private static Stream<DirectedSection> bothWays(NetzgrafikObject section) {
        return Stream.of(new DirectedSection(section, true), new DirectedSection(section, false));
    }

    /** The passings that leave by the two ports of a transition or a connection; fewer if one leads nowhere. */
    List<DirectedSection> joinedBy(NetzgrafikObject node, NetzgrafikObject pair) {
        return Stream.of("port1Id", "port2Id")
                .flatMap(port -> Stream.ofNullable(byPort.get(List.of(node.id(), pair.whole(port)))))
                .toList();
    }

    private void join(List<DirectedSection> leaving) {
        onward.put(leaving.get(0).reversed(), leaving.get(1));
        onward.put(leaving.get(1).reversed(), leaving.get(0));
    }

    /** The transition that a passing arrives at. */
    Optional<NetzgrafikObject> transitionAfter(DirectedSection passing) {
        return Optional.ofNullable(transitions.get(passing));
    }

    /** A train run's unbroken stretches, each from its source. Where the file has no transitions for it, sections join at the nodes that two of them share. */
    List<List<DirectedSection>> of(List<NetzgrafikObject> sections) {
        List<DirectedSection> all =
                sections.stream().flatMap(SectionOrder::bothWays).toList();
        if (all.stream().noneMatch(transitions::containsKey)) {
            all.stream().collect(Collectors.groupingBy(DirectedSection::nodeLeft)).values().stream()
                    .filter(leaving -> leaving.size() == 2)
                    .forEach(this::join);
        }
        Set<NetzgrafikObject> done = new HashSet<>();
        List<List<DirectedSection>> chains = new ArrayList<>();
        // Ends come first; what is left after them is a ring.
        for (DirectedSection first : all.stream()
                .sorted(Comparator.<DirectedSection, Boolean>comparing(
                                passing -> onward.containsKey(passing.reversed()))
                        .thenComparing(passing -> !passing.forwards()))
                .toList()) {
            List<DirectedSection> chain = new ArrayList<>();
            for (DirectedSection passing = first;
                    passing != null && done.add(passing.section());
                    passing = onward.get(passing)) {
                chain.add(passing);
            }
            if (!chain.isEmpty()) {
                chains.add(chain);
            }
        }
        return chains;
    }

    static List<DirectedSection> reversed(List<DirectedSection> chain) {
        return IntStream.range(0, chain.size())
                .mapToObj(at -> chain.get(chain.size() - 1 - at).reversed())
                .toList();
    }
}
