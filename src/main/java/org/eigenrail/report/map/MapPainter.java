package org.eigenrail.report.map;

import static java.util.Objects.requireNonNullElse;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.eigenrail.network.Network;
import org.eigenrail.network.Section;
import org.eigenrail.network.Station;
import org.eigenrail.network.Waits;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Typeface;

/** The one routine that draws the map, for screen, paper and file. */
public final class MapPainter {
    private static final double TRACK = 3;
    private static final double HEAVY = 6.5;

    private final Graphics2D g;
    private final MapScene scene;
    private final Network network;
    private final Palette palette;
    private final Findings findings;
    private final Overlay overlay;
    private final double size;

    public MapPainter(Graphics2D g, MapScene scene, Palette palette, Findings findings, Overlay overlay) {
        this.g = g;
        this.scene = scene;
        this.network = scene.network();
        this.palette = palette;
        this.findings = findings;
        this.overlay = overlay;
        this.size = scene.size();
        Typeface.prepare(g);
    }

    /** Draws a soft band under some places. Call it before {@link #paint}. */
    public void halo(Places places, Color color) {
        if (places.isEmpty()) {
            return;
        }
        g.setColor(color);
        double reach = 3 * size + 2.5 * scene.unit();

        scene.tracks().forEach((route, track) -> {
            if (places.routes().contains(id(route))) {
                g.setStroke(stroke((isCritical(route) ? HEAVY : TRACK) * size + 2 * reach));
                g.draw(track.shape());
            }
        });
        for (int station : scene.stations()) {
            if (places.stations().contains(network.stations().get(station).id())) {
                g.fill(MapScene.disc(scene.centre(station), scene.radius(station) + reach + size));
            }
        }
    }

    /** Draws the bands that mark problems. Call it before {@link #paint}. */
    public void problemHalos() {
        halo(Places.ofRoutes(findings.warnings().routes()), palette.tint(palette.warning(), 0.25));
        halo(findings.errors(), palette.tint(palette.error(), 0.35));
    }

    public void paint(MapLabels labels) {
        network.sections().forEach(this::section);
        if (overlay.routeWidths().isEmpty()) {
            tracks();
        } else {
            new LoadPainter(g, scene, palette, overlay.routeWidths()).paint();
        }
        scene.stations().forEach(this::station);
        LabelPainter text = new LabelPainter(g, scene, palette, labels);
        if (overlay.routeWidths().isEmpty()) {
            text.captions(findings.critical().routes());
        }
        text.names(findings.critical().stations());
        text.tags(overlay);
        text.sections();
        scene.stations().forEach(this::badge);
    }

    private void tracks() {
        if (scene.isSketch()) {
            sketch();
        } else {
            scene.tracks().forEach((route, track) -> {
                if (scene.isOnSingleTrack(route)) {
                    sleepers(g, track.shape(), size, palette);
                }
            });
            scene.tracks().forEach((route, track) -> track(route, track, false));
        }
        scene.tracks().forEach((route, track) -> track(route, track, true));
        if (!scene.isSketch()) {
            scene.tracks().forEach(this::arrow);
        }
    }

    /** Short bars across a shape mark it as single track. */
    static void sleepers(Graphics2D g, Shape along, double size, Palette palette) {
        Shape leftToRight = along instanceof Line2D line
                        && (line.getX1() > line.getX2()
                                || (line.getX1() == line.getX2() && line.getY1() > line.getY2()))
                // Both directions must put their bars in the same places.
                ? new Line2D.Double(line.getP2(), line.getP1())
                : along;
        g.setColor(palette.ink());
        g.setStroke(new BasicStroke(
                (float) (11 * size),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {(float) (1.4 * size), (float) (7 * size)},
                0));
        g.draw(leftToRight);
    }

    /** A minimum section is a band along its routes. */
    private void section(Section section) {
        g.setColor(palette.tint(palette.good(), 0.22));
        g.setStroke(stroke(13 * size));
        section.routes()
                .forEach(route -> scene.track(network.routeIndex(route)).ifPresent(track -> g.draw(track.shape())));
    }

    /** Hairlines without smoothing, which are many times quicker to draw. */
    private void sketch() {
        boolean many = scene.links().size() > 1000;
        g.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                many ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(new BasicStroke((float) (many ? 0 : 1.3 * scene.unit())));
        for (Links.Link link : scene.links()) {
            g.setColor(color(link.routes().get(0)));
            g.draw(
                    link.from() == link.to()
                            ? scene.track(link.routes().get(0)).orElseThrow().shape()
                            : new Line2D.Double(scene.centre(link.from()), scene.centre(link.to())));
        }
        Typeface.prepare(g);
    }

    private void track(int route, Track track, boolean heavy) {
        if (isCritical(route) != heavy) {
            return;
        }
        g.setColor(heavy ? palette.accent() : color(route));
        double width = heavy
                ? Math.max(Math.min(HEAVY * size, 0.8 * scene.laneOf(route)), 3.2 * scene.unit())
                : (overlay.routeColors().containsKey(id(route)) ? 5 : TRACK) * size;
        // The stations hide the ends, and square ones are much quicker to draw.
        g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(track.shape());
    }

    /** On the critical circuit, the arrow keeps the colour of the line. */
    private void arrow(int route, Track track) {
        double head = size * (isCritical(route) ? 7.2 : 5.2);
        double share = 0.75;
        if (track instanceof Track.Straight) {
            double after = scene.radius(network.destination(route));
            double room = track.length() - after - scene.radius(network.origin(route));
            if (room < 4.5 * head) {
                return;
            }
            share = 1 - (after + Math.min(0.16 * room, 22 * size) + head) / track.length();
        }
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(1.2 * head, 0);
        arrow.lineTo(-0.8 * head, head);
        arrow.lineTo(-0.8 * head, -head);
        arrow.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(
                track.at(share).getX(), track.at(share).getY());
        place.rotate(track.heading(share));
        arrow.transform(place);
        if (isCritical(route)) {
            g.setColor(palette.paper());
            g.setStroke(stroke(2 * size));
            g.draw(arrow);
        }
        g.setColor(isCritical(route) && network.lineIndexOf(route) < 0 ? palette.accent() : color(route));
        g.fill(arrow);
    }

    /** A dot in the middle marks a station where only listed waits apply. */
    private void station(int index) {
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
        double halfRim = size * (critical ? 1.9 : 1.2);
        Color rim = critical ? palette.accent() : palette.ink();
        g.setColor(rim);
        g.fill(MapScene.disc(centre, scene.radius(index) + halfRim));
        g.setColor(requireNonNullElse(fill, palette.paper()));
        g.fill(MapScene.disc(centre, scene.radius(index) - halfRim));
        if (station.waits() == Waits.LISTED) {
            g.setColor(rim);
            g.fill(MapScene.disc(centre, 2.6 * size));
        }
    }

    private void badge(int station) {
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

    private String id(int route) {
        return network.routes().get(route).id();
    }

    private boolean isCritical(int route) {
        return findings.critical().routes().contains(id(route));
    }

    private Color color(int route) {
        Color laid = overlay.routeColors().get(id(route));
        // Under an overlay the lines fade, so that their colours are not taken for its own.
        return laid != null
                ? laid
                : overlay.isEmpty() ? palette.ofRoute(network, route) : palette.tint(palette.track(), 0.55);
    }

    static Stroke stroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
