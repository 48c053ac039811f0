package org.eigenrail.report.page;

import static java.util.Objects.requireNonNullElse;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.sheet.Booklet;
import org.eigenrail.report.sheet.Sheet;

/** The place on the page where the next thing goes. It starts pages, and heads them. */
final class Flow {
    static final double MARGIN = 40;
    private static final double FOOT = 22;
    private static final int MOST_TITLE_LINES = 3;

    final double left = MARGIN;
    final double width;
    final double bottom;
    private final double pageWidth;
    private final Booklet booklet;
    private final List<Page> pages = new ArrayList<>();
    private Sheet sheet;
    private double top;

    /** From the top of the page. */
    double y;

    Flow(Booklet booklet, PaperSize paper) {
        this.booklet = booklet;
        sheet = booklet.sheets().get(0);
        pageWidth = paper.width() / paper.magnification();
        width = pageWidth - 2 * MARGIN;
        bottom = paper.height() / paper.magnification() - MARGIN - FOOT;
    }

    Page page() {
        return pages.get(pages.size() - 1);
    }

    double room() {
        return bottom - y;
    }

    /** Whether nothing but the heading is on the page, so that another page would have no more room. */
    boolean isFresh() {
        return y == top;
    }

    /** Starts a new page unless so much fits on this one. */
    void need(double height) {
        if (height > room() && !isFresh()) {
            turn();
        }
    }

    void begin(Sheet next) {
        sheet = next;
        head(sheet.kind());
    }

    private void head(String kind) {
        open(kind, sheet.blocks().get(0) instanceof Sheet.Poster ? 34 : 24);
        Font font = Typeface.regular(9.5);
        y += 5 + page().lines(Typeface.wrap(font, sheet.subtitle(), width), font, Page.QUIET, left, y + 5, 13, 0) + 10;
        top = y;
    }

    /** Goes on with the same sheet on a new page. */
    void turn() {
        // Each page of a poster hangs on its own.
        if (sheet.blocks().get(0) instanceof Sheet.Poster) {
            page().text("Continued on the next page", Typeface.regular(10.5), Page.QUIET, left + width, MARGIN + 8, 1);
            head("Continued: " + sheet.kind().toLowerCase(Locale.ROOT));
            return;
        }
        open(sheet.kind() + ", continued", 15);
        y += 12;
        top = y;
    }

    private void open(String kind, double size) {
        Cancellation.check();
        pages.add(new Page(pageWidth));
        page().text(kind, Typeface.regular(10.5), Page.QUIET, left, MARGIN + 8, 0);
        Font font = Typeface.strong(size);
        while (Typeface.wrap(font, sheet.title(), width).size() > (font.getSize2D() > 20 ? 1 : MOST_TITLE_LINES)
                && font.getSize2D() > 9) {
            font = Typeface.strong(font.getSize2D() - 1);
        }
        List<String> title = Typeface.wrap(font, sheet.title(), width);
        y = MARGIN
                + 13
                + page().lines(
                                title.subList(0, Math.min(2 * MOST_TITLE_LINES, title.size())),
                                font,
                                Page.INK,
                                left,
                                MARGIN + 13,
                                1.2 * font.getSize2D(),
                                0)
                + 4;
        double rule = sheet.color() == null ? 2 : 4;
        page().box(left, y, width, rule, requireNonNullElse(sheet.color(), Page.INK));
        y += rule;
    }

    void caption(String text) {
        Font font = Typeface.strong(11.5);
        List<String> lines = text.isEmpty() ? List.of() : Typeface.wrap(font, text, width);

        y += lines.isEmpty() ? 0 : page().lines(lines, font, Page.INK, left, y, 15, 0) + 4;
    }

    /** Adds the footers, now that the pages can be counted. */
    List<Page> finish() {
        Font font = Typeface.regular(7.5);
        for (int i = 0; i < pages.size(); i++) {
            Page page = pages.get(i);
            page.box(left, bottom + 10, width, 0.4, Page.HAIRLINE);
            List<String> footer = Typeface.wrap(
                    font,
                    booklet.footer().isEmpty() ? booklet.title() : booklet.title() + ". " + booklet.footer(),
                    width - 80);
            page.lines(footer.subList(0, Math.min(2, footer.size())), font, Page.QUIET, left, bottom + 13, 9.5, 0);
            page.lines(
                    List.of("Page " + (i + 1) + " of " + pages.size()),
                    font,
                    Page.QUIET,
                    left + width,
                    bottom + 13,
                    9.5,
                    1);
        }
        return List.copyOf(pages);
    }
}
