package org.eigenrail.report.page;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.JobName;
import javax.print.attribute.standard.Media;
import javax.print.attribute.standard.MediaPrintableArea;
import javax.print.attribute.standard.MediaSize;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.OrientationRequested;
import org.apiguardian.api.API;

/** Hands pages to a printer. If it has other paper than they were laid out for, they are scaled to fit. */
public final class Printout implements Printable {
    /** Pages have a margin of their own; the printer's may use so much of it before they must shrink. */
    private static final double OWN_MARGIN = 26;

    private final Pages pages;

    public Printout(Pages pages) {
        this.pages = pages;
    }

    @Override
    public int print(Graphics graphics, PageFormat format, int index) {
        if (index >= pages.list().size()) {
            return NO_SUCH_PAGE;
        }
        PaperSize paper = pages.paper();
        double scale = Math.min(
                Math.min(format.getWidth() / paper.width(), format.getHeight() / paper.height()),
                Math.min(
                        format.getImageableWidth() / (paper.width() - 2 * OWN_MARGIN),
                        format.getImageableHeight() / (paper.height() - 2 * OWN_MARGIN)));
        double x = format.getImageableX() + (format.getImageableWidth() - scale * paper.width()) / 2;
        double y = format.getImageableY() + (format.getImageableHeight() - scale * paper.height()) / 2;
        pages.list()
                .get(index)
                .draw(
                        (Graphics2D) graphics,
                        new Rectangle2D.Double(x, y, scale * paper.width(), scale * paper.height()));
        return PAGE_EXISTS;
    }

    /** What to ask of the printer: this paper, this way up, and narrow margins. */
    public PrintRequestAttributeSet request() {
        PaperSize paper = pages.paper();
        PrintRequestAttributeSet request = new HashPrintRequestAttributeSet();
        request.add(new JobName(pages.title(), null));
        request.add(paper.landscape() ? OrientationRequested.LANDSCAPE : OrientationRequested.PORTRAIT);
        request.add(
                switch (paper.format()) {
                    case A4 -> MediaSizeName.ISO_A4;
                    case A3 -> MediaSizeName.ISO_A3;
                    case LETTER -> MediaSizeName.NA_LETTER;
                    case A5 -> MediaSizeName.ISO_A5;
                    case A2 -> MediaSizeName.ISO_A2;
                    case A1 -> MediaSizeName.ISO_A1;
                    case A0 -> MediaSizeName.ISO_A0;
                });
        request.add(withinMargins(paper.width(), paper.height()));
        return request;
    }

    private static MediaPrintableArea withinMargins(double width, double height) {
        float across = (float) Math.min(width, height) / 72;
        float down = (float) Math.max(width, height) / 72;
        return new MediaPrintableArea(0.25f, 0.25f, across - 0.5f, down - 0.5f, MediaPrintableArea.INCH);
    }

    /**
     * Follows the choices of the printer's dialog: the printable area of the request becomes that of its paper, which the dialog leaves
     * as it was. It returns the paper to lay the pages out for.
     */
    @API(status = INTERNAL)
    public PaperSize follow(PrintRequestAttributeSet request) {
        MediaSize size =
                request.get(Media.class) instanceof MediaSizeName name ? MediaSize.getMediaSizeForName(name) : null;
        double across = size == null
                ? Math.min(pages.paper().width(), pages.paper().height())
                : 72.0 * size.getX(MediaSize.INCH);
        double down = size == null
                ? Math.max(pages.paper().width(), pages.paper().height())
                : 72.0 * size.getY(MediaSize.INCH);
        request.add(withinMargins(across, down));
        Object turned = request.get(OrientationRequested.class);
        boolean landscape =
                OrientationRequested.LANDSCAPE.equals(turned) || OrientationRequested.REVERSE_LANDSCAPE.equals(turned);
        return landscape ? PaperSize.nearest(down, across) : PaperSize.nearest(across, down);
    }
}
