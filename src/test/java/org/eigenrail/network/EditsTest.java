package org.eigenrail.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eigenrail.Networks;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.period.ShortestPeriod;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final Network STOPS = Networks.of("A>B 3 1", "B>A 4 1", "B>C 5 1", "C>D 6 1");
    private static final Network LINE = LineEdits.add(List.of("A", "B", "C", "D"), LineEdits.Shape.THERE_AND_BACK)
            .apply(STOPS);

    @Test
    void aLineTakesFreeRoutesAndGetsTheRestWithTheirReversesTimes() {
        assertThat(LINE.lines().get(0).routes()).containsExactly("A>B", "B>C", "C>D", "D>C", "C>B", "B>A");
        assertThat(LINE.route("D>C").time()).isEqualTo(6 * Networks.MINUTE);
        Network second =
                LineEdits.add(List.of("A", "B", "C"), LineEdits.Shape.RING).apply(LINE);
        assertThat(second.lines().get(1).routes()).containsExactly("A>B#2", "B>C#2", "C>A");
        assertThat(second.lines().get(1).color())
                .isNotEqualTo(second.lines().get(0).color());
    }

    @Test
    void aLineThatIsCutFallsIntoPiecesThatJoinUp() {
        assertThat(Removal.of(Set.of("D"), Set.of()).apply(LINE).lines())
                .extracting(Line::routes)
                .containsExactly(List.of("A>B", "B>C", "C>B", "B>A"));
        assertThat(Removal.of(Set.of(), Set.of("B>C")).apply(LINE).lines())
                .extracting(Line::routes)
                .containsExactly(List.of("C>D", "D>C", "C>B", "B>A", "A>B"));
        assertThat(Removal.of(Set.of(), Set.of("B>C", "C>B")).apply(LINE).lines())
                .extracting(Line::routes)
                .containsExactly(List.of("A>B", "B>A"), List.of("C>D", "D>C"));
    }

    @Test
    void aLineRunsOnOnlyAtTheStopsThatItHasToItself() {
        assertThat(OwnStops.of(LINE)).containsExactlyInAnyOrder("B", "C");
        Network crossed =
                LineEdits.add(List.of("C", "D"), LineEdits.Shape.THERE_AND_BACK).apply(LINE);
        assertThat(OwnStops.of(crossed)).containsExactly("B");
        assertThat(OwnStops.runOn().apply(crossed).stations())
                .map(Station::waits)
                .containsExactly(Waits.ALL, Waits.LISTED, Waits.ALL, Waits.ALL);
    }

    @Test
    void repeatedIdsAreNumberedPastThoseThatLookNumbered() {
        // "Aa" and "BB" have the same hash.
        assertThat(RouteEdits.withDistinctIds(Stream.of("x", "x#2", "x", "Aa", "BB", "x#3")
                        .map(id -> Route.of(id, "A", "B", 1, 1))
                        .toList()))
                .map(Route::id)
                .containsExactly("x", "x#2", "x#3", "Aa", "BB", "x#3#2");
    }

    @Test
    void aHeadwayGetsItsReverse() {
        assertThat(WaitEdits.addHeadway("B>A", "B>C", 5).apply(STOPS).headways())
                .containsExactly(new Headway("B>A", "B>C", 5, 0), new Headway("B>C", "B>A", 5, 1));
        assertThat(WaitEdits.addHeadway("B>A", "B>A", 5).apply(STOPS).headways())
                .containsExactly(new Headway("B>A", "B>A", 5, 1));
    }

    @Test
    void untickingWhereEveryoneWaitsListsTheOtherPairs() {
        Network listed = WaitEdits.disconnect("A>B", "B>A").apply(LINE);
        assertThat(listed.station("B").waits()).isEqualTo(Waits.LISTED);
        assertThat(listed.connections()).containsExactly(Connection.of("C>B", "B>C"));
    }

    @Test
    void aNegativeLagIsRefused() {
        Network shifted = STOPS.toBuilder()
                .connections(List.of(new Connection("A>B", "B>C", null, -1)))
                .build();
        assertThatThrownBy(() -> RouteEdits.vehicles(Set.of("A>B"), 0).apply(shifted))
                .hasMessageContaining("negative lag");
    }

    @Test
    void aPastedCopyIsASecondNetworkWithTheSamePeriod() {
        Network town = Networks.sample("small-town");
        Set<String> all = town.stations().stream().map(Station::id).collect(Collectors.toSet());
        Network twice =
                Clipping.paste(Clipping.copy(town, all, Set.of()), 0, 400).apply(town);
        assertThat(twice.station("School (2)").position())
                .isEqualTo(town.station("School").position().plus(0, 400));
        assertThat(twice.connections()).hasSize(2 * town.connections().size());
        assertThat(Analysis.of(twice).found().orElseThrow().parts())
                .extracting(ShortestPeriod.Part::eigenvalue)
                .containsExactly(Networks.minutes("27"), Networks.minutes("27"));
    }

    @Test
    void onlyAMoveLeavesTheAnswerStanding() {
        Network town = Networks.sample("small-town");
        assertThat(StationEdits.move(Set.of("City"), 20, 0).apply(town).differsOnlyInLayout(town))
                .isTrue();
        assertThat(StationEdits.rename("City", "Capital").apply(town).differsOnlyInLayout(town))
                .isFalse();
    }
}
