package org.eigenrail.ui.editor;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.eigenrail.network.Network;
import org.eigenrail.report.Typeface;
import org.eigenrail.ui.kit.Look;

/** Says on the canvas what to do next. */
final class CanvasHints {
    private CanvasHints() {}

    static void paint(Graphics2D g, Rectangle2D area, Network network, Toolbox toolbox) {
        double unit = Look.unit();
        g.setColor(Look.palette().muted());
        g.setFont(Typeface.regular(13 * unit));
        if (!network.stations().isEmpty()) {
            String advice = advice(network, toolbox);
            double width = advice.isEmpty() ? 0 : Typeface.width(g.getFont(), advice) + 20 * unit;
            g.setColor(Look.palette().tint(Look.palette().selection(), 0.12));
            g.fill(new RoundRectangle2D.Double(
                    area.getCenterX() - width / 2, 5 * unit, width, 25 * unit, 12 * unit, 12 * unit));
            g.setColor(Look.palette().ink());
            centred(g, area, advice, 22 * unit);
            return;
        }
        centred(
                g,
                area,
                "Or double-click to add one station, drop a network or a table on this window, or choose File > Open Sample.",
                area.getCenterY() + 20 * unit);
        g.setColor(Look.palette().ink());
        g.setFont(Typeface.strong(18 * unit));
        centred(
                g,
                area,
                toolbox.holds(Tool.STATION)
                        ? "Click here to add your first station"
                        : toolbox.holds(Tool.LINE)
                                ? "Click where the line starts"
                                : "Choose Line above, and click where your first line stops",
                area.getCenterY() - 6 * unit);
    }

    private static String advice(Network network, Toolbox toolbox) {
        if (toolbox.holds(Tool.STATION)) {
            return "Click the map to add a station.";
        }
        if (toolbox.holds(Tool.ROUTE)) {
            return "Drag from one station to another. Hold Shift for one way; drag out and back for a loop.";
        }
        if (toolbox.holds(Tool.LINE) || !network.routes().isEmpty()) {
            return "";
        }
        return network.stations().size() == 1
                ? "Double-click to add a second station."
                : "Drag from the rim of one station to another to join them.";
    }

    private static void centred(Graphics2D g, Rectangle2D area, String text, double baseline) {
        g.drawString(text, (float) (area.getCenterX() - Typeface.width(g.getFont(), text) / 2), (float) baseline);
    }
}
