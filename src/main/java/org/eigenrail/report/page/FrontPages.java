package org.eigenrail.report.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.eigenrail.network.days.Imprint;
import org.eigenrail.report.Badge;
import org.eigenrail.report.Typeface;
import org.eigenrail.report.sheet.Sheet;

/** The cover and the contents of a bound booklet. */
final class FrontPages {
    private static final double ROW = 17;

    /** Where the page number of a sheet goes, once it is known. */
    private record Blank(Sheet sheet, Page page, double baseline) {}

    private final PageCursor flow;
    private final List<Blank> blanks = new ArrayList<>();

    FrontPages(PageCursor flow) {
        this.flow = flow;
    }

    void cover(Sheet.Cover cover) {
        Page page = flow.page();
        Sheet sheet = flow.sheet();
        flow.logo.ifPresent(image -> {
            double scale = Math.min(70.0 / image.getHeight(), 0.5 * flow.width / image.getWidth());
            page.image(
                    image,
                    new Rectangle2D.Double(
                            flow.left, PageCursor.MARGIN, scale * image.getWidth(), scale * image.getHeight()));
        });
        flow.y = 0.25 * flow.bottom;
        paragraph(sheet.kind(), Typeface.regular(22), Page.QUIET);
        paragraph(sheet.title(), Typeface.strong(sheet.title().length() > 40 ? 24 : 44), Page.INK);
        paragraph(sheet.subtitle(), Typeface.regular(14), Page.INK);
        flow.y += 16;
        List<Color> colors =
                cover.lines().stream().map(Badge::color).distinct().limit(8).toList();
        for (int stripe = 0; stripe < colors.size(); stripe++) {
            page.fill(stripe(stripe, colors.size()), colors.get(stripe));
        }
        flow.y += 11 * colors.size() + 75;
        for (List<Badge> row : Badge.rows(cover.lines(), 13, flow.width)) {
            if (flow.room() > 50) {
                page.badges(row, flow.left, flow.y, 13);
                flow.y += 23;
            }
        }
        Imprint imprint = flow.audience.imprint();
        page.text(
                Typeface.shortened(Typeface.strong(15), imprint.operator(), flow.width),
                Typeface.strong(15),
                Page.INK,
                flow.left,
                flow.bottom,
                0);
        page.text(
                Typeface.shortened(Typeface.regular(11), imprint.website(), flow.width),
                Typeface.regular(11),
                Page.QUIET,
                flow.left,
                flow.bottom + 17,
                0);
    }

    private void paragraph(String text, Font font, Color color) {
        flow.y += flow.page()
                        .lines(
                                Typeface.wrap(font, text, flow.width).stream()
                                        .limit(4)
                                        .toList(),
                                font,
                                color,
                                flow.left,
                                flow.y,
                                1.2 * font.getSize2D(),
                                0)
                + 6;
    }

    /** A line's colour runs across the cover as on the map, with a bend. */
    private Shape stripe(int index, int count) {
        double y = flow.y + 11 * index;
        double bend = flow.left + 0.62 * flow.width + 4.6 * (count - index);
        Path2D course = new Path2D.Double();
        course.moveTo(0, y);
        course.lineTo(bend, y);
        course.lineTo(bend + 45, y + 45);
        course.lineTo(flow.width + 2 * flow.left, y + 45);
        return new BasicStroke(8, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND).createStrokedShape(course);
    }

    /** Lists the sheets after the present one. */
    void contents(List<Sheet> sheets) {
        Font font = Typeface.regular(10.5);
        for (Sheet sheet : sheets) {
            flow.need(ROW);
            Page page = flow.page();
            if (sheet.color() != null) {
                page.fill(new RoundRectangle2D.Double(flow.left, flow.y + 6, 14, 5, 5, 5), sheet.color());
            }
            page.text(
                    Typeface.shortened(
                            font,
                            sheet.blocks().get(0) instanceof Sheet.Picture ? sheet.kind() : sheet.title(),
                            flow.width - 55),
                    font,
                    Page.INK,
                    flow.left + 22,
                    flow.y + 12,
                    0);
            page.box(flow.left + 22, flow.y + ROW, flow.width - 22, 0.3, Page.HAIRLINE);
            blanks.add(new Blank(sheet, page, flow.y + 12));
            flow.y += ROW;
        }
    }

    void fillInPageNumbers() {
        blanks.forEach(blank -> blank.page()
                .text(
                        Integer.toString(flow.pageOf(blank.sheet())),
                        Typeface.strong(10.5),
                        Page.INK,
                        flow.left + flow.width,
                        blank.baseline(),
                        1));
    }
}
