package org.eigenrail.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.assertj.swing.edt.GuiActionRunner;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Clipping;
import org.eigenrail.network.Edit;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Position;
import org.eigenrail.network.Removal;
import org.eigenrail.network.RouteEdits;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.WaitEdits;
import org.eigenrail.network.Waits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
    private static <T> T onEventThread(Callable<T> work) {
        return GuiActionRunner.execute(work);
    }

    private static Edit randomEdit(Network network, Random random) {
        Supplier<String> station = () -> network.stations()
                .get(random.nextInt(network.stations().size()))
                .id();
        Supplier<String> route = () ->
                network.routes().get(random.nextInt(network.routes().size())).id();
        return switch (random.nextInt(
                network.stations().isEmpty() ? 1 : network.routes().isEmpty() ? 6 : 14)) {
            case 0 -> StationEdits.add("S" + random.nextInt(9), new Position(random.nextInt(500), random.nextInt(500)));
            case 1, 2 ->
                RouteEdits.add(station.get(), station.get(), random.nextInt(9) * Networks.MINUTE, random.nextBoolean());
            case 3 ->
                LineEdits.add(
                        List.of(station.get(), station.get(), station.get()),
                        List.of(LineEdits.Shape.values()).get(random.nextInt(2)));
            case 4 -> StationEdits.move(Set.of(station.get()), 20, -20);
            case 5 ->
                StationEdits.waits(
                        Set.of(station.get()), List.of(Waits.values()).get(random.nextInt(2)));
            case 6 -> RouteEdits.addVehicles(Set.of(route.get()), random.nextInt(3) - 1);
            case 7 -> WaitEdits.connect(route.get(), route.get());
            case 8 -> WaitEdits.disconnect(route.get(), route.get());
            case 9 -> WaitEdits.addHeadway(route.get(), route.get(), 1000);
            case 10 -> Removal.of(Set.of(), Set.of(route.get()));
            case 11 -> Removal.of(Set.of(station.get()), Set.of());
            case 12 -> Clipping.paste(Clipping.copy(network, Set.of(station.get()), Set.of(route.get())), 60, 60);
            default -> Edit.period(Fraction.of(1 + random.nextInt(3_600_000)));
        };
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void randomEditsUndosAndRedosEndWhereTheyBegan(long seed) {
        GuiActionRunner.execute(() -> {
            Random random = new Random(seed);
            Workspace workspace = new Workspace();
            workspace.open(Networks.sample("small-town"));
            List<Network> states = new ArrayList<>(List.of(workspace.network()));
            int at = 0;
            for (int step = 0; step < 400; step++) {
                int choice = random.nextInt(5);
                if (choice == 0) {
                    workspace.undo();
                    at = Math.max(0, at - 1);
                } else if (choice == 1) {
                    workspace.redo();
                    at = Math.min(states.size() - 1, at + 1);
                } else if (workspace.attempt(randomEdit(workspace.network(), random))
                        && !workspace.network().equals(states.get(at))) {
                    states.subList(++at, states.size()).clear();
                    states.add(workspace.network());
                } else {
                    assertThat(workspace.remark()).doesNotContain("running order", "There is no");
                }
                assertThat(workspace.network()).isEqualTo(states.get(at));
                assertThat(workspace.answer()).isInstanceOf(Answer.Solved.class);
            }
            assertThat(at).isGreaterThan(50);
            while (workspace.undoName().isPresent()) {
                workspace.undo();
            }
            assertThat(workspace.network()).isEqualTo(Networks.sample("small-town"));
            workspace.close();
        });
    }

    @Test
    void olderWorkIsCancelledAndNeverPublishedAndAMoveSolvesNothing() throws InterruptedException {
        Network slow = Networks.sample("carnia");
        Network quick = Networks.sample("subiono");
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch interrupted = new CountDownLatch(1);
        AtomicInteger solves = new AtomicInteger();
        BlockingQueue<Network> published = new LinkedBlockingQueue<>();
        Workspace workspace = onEventThread(() -> new Workspace(network -> {
            solves.incrementAndGet();
            if (network.equals(slow)) {
                started.countDown();
                try {
                    new CountDownLatch(1).await();
                } catch (InterruptedException expected) {
                    interrupted.countDown();
                }
            }
            return Answer.of(network);
        }));
        GuiActionRunner.execute(() -> {
            workspace.answered.listen(
                    () -> workspace.analysis().ifPresent(analysis -> published.add(analysis.network())));
            workspace.open(slow);
        });
        assertThat(started.await(30, TimeUnit.SECONDS)).isTrue();
        assertThat(onEventThread(workspace::analysis)).isEmpty();
        GuiActionRunner.execute(() -> workspace.open(quick));
        assertThat(published.poll(30, TimeUnit.SECONDS)).isEqualTo(quick);
        assertThat(interrupted.getCount()).isZero();

        GuiActionRunner.execute(() -> workspace.apply(StationEdits.move(Set.of("S1"), 20, 0)));
        assertThat(onEventThread(workspace::isStale)).isFalse();
        assertThat(solves).hasValue(2);
        GuiActionRunner.execute(workspace::close);
    }
}
