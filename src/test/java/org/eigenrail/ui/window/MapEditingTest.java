package org.eigenrail.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.assertj.core.data.Offset;
import org.eigenrail.Networks;
import org.eigenrail.network.Position;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.ui.editor.MapProbe;
import org.junit.jupiter.api.Test;

class MapEditingTest extends WindowFixture {
    @Override
    void prepare() {
        open(StationEdits.place(
                        "", Map.of("A", new Position(0, 0), "B", new Position(320, 0), "C", new Position(400, 160)))
                .apply(Networks.of("A>B 3 1", "B>A 5 1", "B>C 2 1", "C>B 2 1")));
    }

    private List<Double> coordinates(ToDoubleFunction<Position> which) {
        return network().stations().stream()
                .map(station -> which.applyAsDouble(station.position()))
                .toList();
    }

    @Test
    void aLinkIsBentByDraggingAndStraightenedByADoubleClick() {
        Point middle = route("A>B");
        drag(middle, new Point(middle.x, middle.y + 40), new Point(middle.x, middle.y + 100));
        await(() -> workspace().network().bends().size(), 1);
        Position bend = network().bends().get(0).points().get(0);
        assertThat(bend.x()).isEqualTo(160);
        assertThat(bend.y()).isBetween(60.0, 140.0);
        assertThat(read(workspace()::isStale)).isFalse();
        clickAt(read(() -> MapProbe.place(canvas(), bend)), 2);
        await(() -> workspace().network().bends(), List.of());
        press(MENU, KeyEvent.VK_Z);
        await(() -> workspace().network().bends().size(), 1);
    }

    @Test
    void anEndIsDraggedToAnotherStation() {
        clickAt(route("A>B"), 1);
        Point handle = station("B");
        handle.translate(station("B").y - rim("B").y - 12, 0);
        drag(handle, new Point(handle.x, handle.y + 60), station("C"));
        await(() -> workspace().network().route("A>B").to(), "C");
        assertThat(network().route("B>A").from()).isEqualTo("B");
    }

    @Test
    void stationsAreAlignedDistributedAndLaidOut() {
        press(MENU, KeyEvent.VK_A);
        menu("Draw", "Layout", "Align in a Row");
        menu("Draw", "Layout", "Distribute Across");
        assertThat(coordinates(Position::y)).containsOnly(0.0);
        assertThat(coordinates(Position::x)).containsExactly(0.0, 200.0, 400.0);
        menu("Draw", "Layout", "Arrange in a Circle");
        await(() -> workspace().undoName().orElseThrow(), "Arrange in a Circle");
        List<Position> corners =
                network().stations().stream().map(Station::position).toList();
        assertThat(corners.get(0).distance(corners.get(1)))
                .isCloseTo(corners.get(0).distance(corners.get(2)), Offset.offset(2.0));
        menu("Draw", "Layout", "Arrange as a Hierarchy");
        await(() -> workspace().undoName().orElseThrow(), "Arrange as a Hierarchy");
        assertThat(coordinates(Position::x)).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void zoomingInBringsTheOverviewAndAddsNoVehicle() {
        clickAt(route("A>B"), 1);
        assertThat(read(() -> all("Overview", JComponent.class))).isEmpty();
        IntStream.range(0, 5).forEach(any -> press(MENU, KeyEvent.VK_EQUALS));
        JComponent overview = find("Overview", JComponent.class);
        int before = station("A").x;
        robot.click(overview, new Point(10, overview.getHeight() / 2));
        assertThat(station("A").x).isGreaterThan(Math.max(0, before));
        assertThat(network().vehicles()).isEqualTo(4);
    }

    @Test
    void theWebsiteIsExportedWithItsOperator() throws IOException {
        menu("Publish", "Export Website…");
        click("Operator…");
        fill("Name", "Hill Trams");
        await(() -> workspace().network().imprint().operator(), "Hill Trams");
        answer("Export…");
        choose(folder);
        await(() -> workspace().remark().contains("5 pages"), true);
        assertThat(Files.readString(folder.resolve("website/index.html"))).contains("Hill Trams");
    }
}
