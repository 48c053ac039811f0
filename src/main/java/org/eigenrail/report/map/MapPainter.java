package org.eigenrail.report.map;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import org.apiguardian.api.API;
import org.eigenrail.network.Network;
import org.eigenrail.network.Section;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Typeface;
import org.jspecify.annotations.Nullable;

/** The one routine that draws the map, for screen, paper and file. */
public final class MapPainter {
    private final Graphics2D g;
    private final MapScene scene;
    private final Network network;
    private final Palette palette;
    private final Findings findings;
    private final Overlay overlay;
    private final TrackPainter tracks;
    private final double size;
    private boolean hasCriticalHalo;

    public MapPainter(Graphics2D g, MapScene scene, Palette palette, Findings findings, Overlay overlay) {
        this.g = g;
        this.scene = scene;
        this.network = scene.network();
        this.palette = palette;
        this.findings = findings;
        this.overlay = overlay;
        this.size = scene.size();
        tracks = new TrackPainter(g, scene, palette, findings.critical().routes(), overlay);
        Typeface.prepare(g);
    }

    /** The critical circuit's halo lies under all others. */
    private void criticalHaloOnce() {
        if (!hasCriticalHalo) {
            tracks.criticalHalo();
            hasCriticalHalo = true;
        }
    }

    /** Draws a soft band under some places. Call it before {@link #paint}. */
    public void halo(Places places, Color color) {
        if (places.isEmpty()) {
            return;
        }
        criticalHaloOnce();
        g.setColor(color);
        double reach = 3 * size + 2.5 * scene.unit();
        scene.tracks().forEach((route, track) -> {
            String id = network.routes().get(route).id();
            if (places.routes().contains(id)) {
                boolean heavy = network.lineIndexOf(route) < 0
                        && findings.critical().routes().contains(id);
                g.setStroke(stroke((heavy ? TrackPainter.HEAVY : TrackPainter.TRACK) * size + 2 * reach));
                g.draw(track.shape());
            }
        });
        for (int station : scene.stations()) {
            if (places.stations().contains(network.stations().get(station).id())) {
                StationSymbol symbol = scene.symbol(station);
                g.fill(
                        symbol.kind() == StationSymbol.Kind.CAPSULE
                                ? symbol.shape(reach + size)
                                : MapScene.disc(symbol.centre(), scene.radius(station) + reach + size));
            }
        }
    }

    /** Draws the bands that mark problems. Call it before {@link #paint}. */
    public void problemHalos() {
        halo(Places.ofRoutes(findings.warnings().routes()), palette.tint(palette.warning(), 0.25));
        halo(findings.errors(), palette.tint(palette.error(), 0.35));
    }

    public void paint(MapLabels labels) {
        criticalHaloOnce();
        network.sections().forEach(this::section);
        boolean showsLoads = !overlay.routeWidths().isEmpty();
        if (showsLoads) {
            new LoadPainter(g, scene, palette, overlay.routeWidths()).paint();
        } else {
            tracks.paint();
        }
        scene.stations().forEach(station -> station(station, labels));
        LabelPainter text = new LabelPainter(g, scene, palette, labels);
        if (!showsLoads) {
            text.captions(findings.critical().routes());
            text.minutes();
        }
        text.names(findings.critical().stations(), showsLoads);
        text.tags(overlay);
        text.sections();
        scene.stations().forEach(this::problemMark);
    }

    /** Draws the links alone, as thin lines, for a view of the whole map in a corner. */
    @API(status = INTERNAL)
    public void paintOutline() {
        tracks.sketch();
    }

    /** A minimum section is a band along its routes. */
    private void section(Section section) {
        g.setColor(palette.tint(palette.good(), 0.22));
        g.setStroke(stroke(13 * size));
        section.routes()
                .forEach(route -> scene.track(network.routeIndex(route)).ifPresent(track -> g.draw(track.shape())));
    }

    private void station(int index, MapLabels labels) {
        Station station = network.stations().get(index);
        boolean critical = findings.critical().stations().contains(station.id());
        Color fill = overlay.stationColors().get(station.id());
        Point2D centre = scene.centre(index);
        if (scene.isSketch() && scene.stations().size() > 600 && !critical) {
            double half = (fill == null ? 1 : 2.5) * scene.unit();
            g.setColor(requireNonNullElse(fill, palette.muted()));
            g.fillRect((int) (centre.getX() - half + 0.5), (int) (centre.getY() - half + 0.5), (int) (2 * half), (int)
                    (2 * half));
            return;
        }
        StationSymbol symbol = scene.symbol(index);
        boolean isOutlined = symbol.kind() == StationSymbol.Kind.DISC || symbol.kind() == StationSymbol.Kind.CAPSULE;
        if (isOutlined || fill != null || !overlay.routeWidths().isEmpty()) {
            // A tick has no room for an overlay's colour.
            outlined(
                    index,
                    isOutlined
                            ? symbol
                            : StationSymbol.round(StationSymbol.Kind.CAPSULE, symbol.centre(), 1.3 * scene.lineWidth()),
                    fill,
                    critical);
        } else if (symbol.kind() != StationSymbol.Kind.PASSED) {
            tick(symbol, labels.middleOfName(index));
        } else if (!scene.style().forPublic()) {
            g.setColor(palette.paper());
            g.fill(symbol.shape(0));
            g.setColor(palette.muted());
            g.setStroke(stroke(scene.unit()));
            g.draw(symbol.shape(0));
        }
    }

    /** A dot in the middle marks a station where only listed waits apply. A line that does not stop is drawn over the sign. */
    private void outlined(int station, StationSymbol symbol, @Nullable Color fill, boolean critical) {
        boolean isDisc = symbol.kind() == StationSymbol.Kind.DISC;
        double halfRim = isDisc ? size * (critical ? 1.9 : 1.2) : Math.max(size, 0.7 * scene.unit());
        Color rim = critical && isDisc ? palette.accent() : palette.ink();
        g.setColor(rim);
        g.fill(symbol.shape(halfRim));
        g.setColor(requireNonNullElse(fill, palette.paper()));
        g.fill(symbol.shape(-halfRim));
        Links links = scene.allLinks();
        if (!isDisc && fill == null && overlay.routeWidths().isEmpty()) {
            links.turnsAt(station).stream()
                    .filter(turn -> !links.calls(turn.line(), station))
                    .forEach(turn -> tracks.passing(station, turn));
        }
        if (isDisc && network.stations().get(station).waits() == Waits.LISTED) {
            g.setColor(rim);
            g.fill(MapScene.disc(symbol.centre(), 2.6 * size));
        }
    }

    /** A tick points at its name, and the end of a line has a bar to both sides. */
    private void tick(StationSymbol symbol, Optional<Point2D> name) {
        double across = symbol.angle() + Math.PI / 2;
        double side = name.filter(at -> Math.cos(Ribbon.heading(symbol.centre(), at) - across) < 0)
                        .isPresent()
                ? -1
                : 1;
        g.setColor(tracks.unlessFaded(Palette.of(network, symbol.line())));
        g.setStroke(new BasicStroke((float) (2 * symbol.halfAlong()), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(new Line2D.Double(
                Ribbon.moved(
                        symbol.centre(),
                        across,
                        -side
                                * (symbol.kind() == StationSymbol.Kind.END
                                        ? symbol.halfAcross()
                                        : 0.45 * scene.lineWidth())),
                Ribbon.moved(symbol.centre(), across, side * symbol.halfAcross())));
    }

    private void problemMark(int station) {
        String id = network.stations().get(station).id();
        boolean error = findings.errors().stations().contains(id);
        if (error || findings.warnings().stations().contains(id)) {
            double radius = Math.max(4 * scene.unit(), 6.5 * size);
            double out = 0.8 * scene.radius(station);
            Point2D at = new Point2D.Double(
                    scene.centre(station).getX() + out, scene.centre(station).getY() - out);
            g.setColor(error ? palette.error() : palette.warning());
            g.fill(MapScene.disc(at, radius));
            g.setColor(palette.paper());
            g.setStroke(stroke(0.28 * radius));
            g.draw(new Line2D.Double(at.getX(), at.getY() - 0.5 * radius, at.getX(), at.getY() + 0.05 * radius));
            g.fill(MapScene.disc(new Point2D.Double(at.getX(), at.getY() + 0.5 * radius), 0.16 * radius));
        }
    }

    static Stroke stroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
