package org.eigenrail.report.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.network.Network;
import org.eigenrail.report.Palette;

/** Draws each route as a band as wide as its load. The bands of one direction lie side by side, on its right. */
final class LoadPainter {
    /** The width of the busiest direction of any link. */
    private static final double WIDEST = 20;

    private final Graphics2D g;
    private final MapScene scene;
    private final Network network;
    private final Palette palette;
    private final Map<String, Double> loads;

    LoadPainter(Graphics2D g, MapScene scene, Palette palette, Map<String, Double> loads) {
        this.g = g;
        this.scene = scene;
        this.palette = palette;
        this.loads = loads;
        network = scene.network();
    }

    void paint() {
        double busiest = IntStream.range(0, network.routes().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        route -> (long) network.origin(route)
                                        * network.stations().size()
                                + network.destination(route),
                        Collectors.summingDouble(this::load)))
                .values()
                .stream()
                .reduce(Double.MIN_NORMAL, Math::max);
        double scale = WIDEST * Math.max(scene.size(), 0.4 * scene.unit()) / busiest;
        for (Link link : scene.links()) {
            double[] taken = {scene.size(), scene.size()};
            for (int route : link.routes) {
                int side = network.origin(route) == link.from ? 0 : 1;
                double width = Math.max(0.6 * scene.unit(), scale * load(route));
                g.setColor(load(route) > 0 ? palette.ofRoute(network, route) : palette.rule());
                g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
                g.draw(
                        link.isLoop()
                                ? scene.track(route).orElseThrow().shape()
                                : scene.ribbon(link)
                                        .track((side == 0 ? 1 : -1) * (taken[side] + width / 2), true)
                                        .shape());
                taken[side] += width;
            }
        }
    }

    private double load(int route) {
        return loads.getOrDefault(network.routes().get(route).id(), 0.0);
    }
}
