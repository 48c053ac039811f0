package org.eigenrail.ui;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.io.Samples;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.sheet.Drawings;
import org.eigenrail.ui.kit.Look;

/**
 * Most of the start is spent loading code and fonts for the first time. This does some of that on other threads, while
 * the event thread builds the window. The results are thrown away.
 */
final class WarmUp {
    private static final Rectangle PICTURE = new Rectangle(64, 64);

    private WarmUp() {}

    /** Returns at once. Whoever needs the fonts before they are ready waits for them. */
    static void startLoadingFonts() {
        Thread loader = new Thread(Typeface::install, "fonts");
        loader.setDaemon(true);
        loader.start();
    }

    /** Reads, solves and draws a sample, as the window will next. */
    static void rehearse() {
        Look.icon("eigenrail").hasFound();
        Analysis sample = Analysis.of(Samples.ALL.get(0).load());
        sample.problems();
        Graphics2D g = new BufferedImage(PICTURE.width, PICTURE.height, BufferedImage.TYPE_INT_RGB).createGraphics();
        Drawings.mapFigure(sample).draw(g, PICTURE);
        g.dispose();
    }
}
