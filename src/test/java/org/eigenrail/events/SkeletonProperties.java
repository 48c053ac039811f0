package org.eigenrail.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.Constraints;
import org.junit.jupiter.api.Test;

class SkeletonProperties {
    @Test
    void whereAllWaitForAllItIsTheGraphOfTheStations() {
        EventGraph graph = Constraints.of(Networks.grid(3, 2, 1)).skeleton().graph();
        assertThat(graph.events()).isEqualTo(9);
        assertThat(graph.arcs()).isEqualTo(24);
    }

    @Property(seed = "13", tries = 1500)
    void itGivesTheStrongComponentsOfTheWholeGraphInOrder(@ForAll long seed) {
        EventGraph graph = Constraints.of(Networks.random(seed));
        Components direct = Components.strong(graph, arc -> true);
        Components lifted = Components.strong(graph);
        List<Integer> order = lifted.inOrder().boxed().toList();
        assertThat(lifted.count()).isEqualTo(direct.count());
        assertThat(order).doesNotHaveDuplicates().hasSize(graph.events());
        for (int arc = 0; arc < graph.arcs(); arc++) {
            assertThat(lifted.holds(graph, arc)).isEqualTo(direct.holds(graph, arc));
            if (!direct.holds(graph, arc)) {
                assertThat(order.indexOf(graph.tail(arc))).isLessThan(order.indexOf(graph.head(arc)));
            }
        }
    }

    /** The source is any route, critical or not, so that it may or may not stand for its hub. */
    @Property(seed = "11", tries = 1500)
    void offsetsAreTheLongestPathsOfTheWholeGraph(@ForAll long seed) {
        Analysis analysis = Analysis.of(Networks.random(seed));
        if (analysis.found().isEmpty() || analysis.groups().count() > 1) {
            return;
        }
        EventGraph graph = analysis.graph();
        Fraction period = analysis.found().orElseThrow().eigenvalue();
        int source = new Random(~seed).nextInt(graph.routes());
        Fraction[] longest = new Fraction[graph.events()];
        longest[source] = Fraction.ZERO;
        for (int pass = 0; pass < graph.events(); pass++) {
            for (int arc = 0; arc < graph.arcs(); arc++) {
                if (longest[graph.tail(arc)] != null) {
                    Fraction reached = longest[graph.tail(arc)].plus(graph.length(arc, period));
                    Fraction known = longest[graph.head(arc)];
                    longest[graph.head(arc)] = known == null ? reached : known.max(reached);
                }
            }
        }
        IntFunction<Fraction> offsets =
                new Stretch(graph, analysis.groups(), period, kind -> false).offsetsFrom(Map.of(0, source));
        IntStream.range(0, graph.events())
                .filter(event -> longest[event] != null)
                .forEach(event -> assertThat(offsets.apply(event)).isEqualTo(longest[event]));
    }
}
