package org.eigenrail.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Something that draws itself into any rectangle, and so can go on screen, on paper or into a file. */
@FunctionalInterface
public interface Figure {
    void draw(Graphics2D g, Rectangle2D area);
}
