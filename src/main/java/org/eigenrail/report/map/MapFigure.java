package org.eigenrail.report.map;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.report.Figure;
import org.eigenrail.report.Palette;
import org.eigenrail.report.map.layout.Arrangement;

/** The whole map with its legend, for paper and files. */
public final class MapFigure implements Figure {
    /** The length of a typical link, in pixels, at which everything has room. */
    private static final double ROOMY = 135;

    private static final int LARGEST = 5000;

    private final Links links;
    private final Findings findings;
    private final double naturalWidth;
    private final double naturalHeight;

    /** Stations without a position are laid out. */
    public MapFigure(Network network, Findings findings) {
        links = new Links(Arrangement.complete(network));
        this.findings = findings;
        Rectangle2D box = links.bounds();
        double scale = Math.max(ROOMY / links.typicalLength(), Math.min(1, 2 * ROOMY / links.typicalLength()));
        boolean loops = network.routes().stream().anyMatch(Route::isLoop);
        naturalWidth = Math.max(720, box.getWidth() * scale + (loops ? 350 : 170));
        naturalHeight = Math.max(200, box.getHeight() * scale + (loops ? 190 : 100)) + Legend.HEIGHT;
    }

    /** The size in pixels at which all names and figures have room, within reason. */
    public Dimension size() {
        double shrink = Math.min(1, LARGEST / Math.max(naturalWidth, naturalHeight));
        return new Dimension((int) Math.max(400, naturalWidth * shrink), (int) Math.max(200, naturalHeight * shrink));
    }

    /** In a small area the type shrinks only so far, and detail is dropped instead. */
    @Override
    public void draw(Graphics2D g, Rectangle2D area) {
        double unit =
                Math.max(0.52, Math.min(1, Math.min(area.getWidth() / naturalWidth, area.getHeight() / naturalHeight)));
        Rectangle2D row = new Rectangle2D.Double(
                area.getX(),
                area.getMaxY() - Legend.HEIGHT * Math.max(unit, 0.68),
                area.getWidth(),
                Legend.HEIGHT * Math.max(unit, 0.68));
        Rectangle2D map =
                new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - row.getHeight());
        MapScene scene = new MapScene(links, Camera.fitting(links, map, unit), map, unit);
        g.setColor(Palette.LIGHT.paper());
        g.fill(area);
        new MapPainter(g, scene, Palette.LIGHT, findings, Overlay.NONE)
                .paint(new MapLabels(scene, findings.critical().stations()));
        Legend.paint(g, row, links.network(), Palette.LIGHT, findings, Overlay.NONE);
    }
}
