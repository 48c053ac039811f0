package org.eigenrail.ui.service;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.eigenrail.network.Unit;
import org.eigenrail.network.days.Band;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Selects and changes the bands of {@link HourBars} by mouse and keys. A drag moves an edge or a band, or draws a new one. */
final class BandGestures extends MouseAdapter {
    private static final int GRIP = 6;
    private static final long SNAP = 15 * Unit.MINUTES.millis();

    private record Edge(Band band, boolean start) {}

    private final HourBars bars;
    private final Workspace workspace;
    private final Runnable selected;
    private final Runnable opened;
    private @Nullable Edge edge;
    private @Nullable MouseEvent pressed;
    private @Nullable List<Band> dragged;

    /** {@code opened} runs on a double click. */
    BandGestures(HourBars bars, Workspace workspace, Runnable selected, Runnable opened) {
        this.bars = bars;
        this.workspace = workspace;
        this.selected = selected;
        this.opened = opened;
        bars.addMouseListener(this);
        bars.addMouseMotionListener(this);
        bars.addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                bars.repaint();
            }

            @Override
            public void focusLost(FocusEvent event) {
                bars.repaint();
            }
        });
        Act.bind(bars, "UP", () -> goToRow(-1));
        Act.bind(bars, "DOWN", () -> goToRow(1));
        Act.bind(bars, "LEFT", () -> goToBand(-1));
        Act.bind(bars, "RIGHT", () -> goToBand(1));
        Act.bind(bars, "ESCAPE", this::endDrag);
    }

    private void goToRow(int step) {
        bars.select(bars.selectedRow() + step, -1);
        goToBand(1);
        bars.scrollRectToVisible(bars.bounds(bars.selectedRow()));
    }

    private void goToBand(int step) {
        bars.row().map(LineDay::bands).filter(bands -> !bands.isEmpty()).ifPresent(bands -> {
            int index = bars.band().map(band -> bands.indexOf(band) + step).orElse(0);
            bars.select(
                    bars.selectedRow(),
                    bands.get(Math.max(0, Math.min(bands.size() - 1, index))).from());
        });
        selected.run();
    }

    private Optional<Edge> edgeAt(MouseEvent event) {
        ToIntFunction<Edge> distance = candidate -> Math.abs(bars.x(
                        candidate.start()
                                ? candidate.band().from()
                                : candidate.band().to())
                - event.getX());
        return bars.rowAt(event.getY()).stream()
                .flatMap(row -> row.bands().stream())
                .flatMap(band -> Stream.of(new Edge(band, true), new Edge(band, false)))
                .filter(candidate -> distance.applyAsInt(candidate) <= UIScale.scale(GRIP))
                .min(Comparator.comparingInt(distance));
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        bars.setCursor(
                Cursor.getPredefinedCursor(edgeAt(event).isPresent() ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR));
    }

    @Override
    public void mousePressed(MouseEvent event) {
        bars.requestFocusInWindow();
        if (bars.rowAt(event.getY()).isPresent()) {
            edge = edgeAt(event).orElse(null);
            bars.select(
                    bars.rowIndexAt(event.getY()),
                    edge != null ? edge.band().from() : bars.isOnScale(event.getX()) ? bars.time(event.getX()) : -1);
            pressed = SwingUtilities.isLeftMouseButton(event) && bars.isOnScale(event.getX()) && !workspace.isStale()
                    ? event
                    : null;
            selected.run();
        }
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getClickCount() == 2
                && SwingUtilities.isLeftMouseButton(event)
                && bars.rowAt(event.getY()).isPresent()) {
            opened.run();
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (pressed == null || (dragged == null && Math.abs(event.getX() - pressed.getX()) < UIScale.scale(GRIP) / 2)) {
            return;
        }
        long step = event.isAltDown() ? Unit.MINUTES.millis() : SNAP;
        LongUnaryOperator snapped = time -> Math.round((double) time / step) * step;
        LineDay row = bars.row().orElseThrow();
        long start = bars.time(pressed.getX());
        long now = bars.time(event.getX());
        Optional<Band> band = bars.band();
        if (edge != null) {
            long time = snapped.applyAsLong(now);
            dragged = row.withEdge(
                    edge.band(),
                    edge.start(),
                    edge.start()
                            ? Math.max(0, Math.min(time, edge.band().to() - step))
                            : Math.max(time, edge.band().from() + step));
        } else if (band.isPresent()) {
            long by = Math.max(-band.get().from(), snapped.applyAsLong(now - start));
            dragged = band.get()
                    .withHours(band.get().from() + by, band.get().to() + by)
                    .over(row.without(band.get()));
        } else {
            long from = snapped.applyAsLong(Math.min(start, now));
            dragged = new Band(List.of(), from, Math.max(from + step, snapped.applyAsLong(Math.max(start, now))), 1)
                    .over(row.bands());
        }
        bars.preview(dragged);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        List<Band> bands = dragged;
        endDrag();
        if (bands != null) {
            workspace.attempt(bars.row().orElseThrow().edit(bands));
        }
    }

    private void endDrag() {
        pressed = null;
        dragged = null;
        bars.preview(null);
    }
}
