package org.eigenrail.report.export;

import static org.eigenrail.report.export.Html.element;
import static org.eigenrail.report.export.Html.escape;

import java.awt.Color;
import java.awt.Dimension;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.days.Imprint;
import org.eigenrail.report.Logo;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Pictures;
import org.eigenrail.report.QrCode;
import org.eigenrail.report.map.MapFigure;
import org.eigenrail.report.page.PaperSize;
import org.eigenrail.report.sheet.Booklet;
import org.eigenrail.report.sheet.Sheet;
import org.eigenrail.report.sheet.StopPoster;

/** Writes a booklet as one HTML page that needs nothing else, and that prints a sheet to a page. */
final class HtmlFile {
    /** The characters of times that fit across an upright and a lying page, beside the labels. */
    private static final int UPRIGHT = 72;

    private static final int LYING = 120;

    private static final String STYLE = """
            body{font:10pt/1.3 Inter,"Segoe UI",Helvetica,Arial,sans-serif;color:#14181f;background:#fff;margin:2em auto;padding:0 1em;max-width:64em;
            -webkit-print-color-adjust:exact;print-color-adjust:exact}
            section+section{break-before:page;margin-top:4em}
            h1{font-size:24pt;margin:0;padding-bottom:4pt;border-bottom:3pt solid;overflow-wrap:anywhere}
            h2{font-size:11.5pt;margin:14pt 0 4pt;break-after:avoid}
            p{margin:5pt 0}.quiet,thead th{color:#555d69;font-weight:400}
            table{border-collapse:collapse;margin:0 0 10pt;font-size:9pt;font-variant-numeric:tabular-nums;border-bottom:.5pt solid}
            th,td{padding:2pt 4pt;text-align:right;vertical-align:top}td{white-space:nowrap}
            th.label{text-align:left;font-weight:400;overflow-wrap:break-word;max-width:16em}.strong,th.strong{font-weight:600}
            tbody{border-top:1pt solid}tr,figure,.short{break-inside:avoid}tbody tr:nth-child(even){background:#eff1f4}
            td.fold{white-space:normal;width:4em;text-align:center;vertical-align:middle;background:#fff;border:.5pt solid #b9bfc8;font-size:8pt}
            .poster{width:100%;table-layout:fixed;font-size:13pt;margin-top:10pt}.poster th,.poster td{text-align:left;white-space:normal;padding:3pt 6pt}
            .poster td{word-spacing:.4em;border-left:.5pt solid #b9bfc8}.poster thead th{font-size:8pt;overflow-wrap:break-word}.poster thead th:first-child{width:26pt}
            .poster b{display:block;font-size:10pt;color:#14181f}.tag{display:table;padding:1pt 4pt;margin-bottom:2pt;border-radius:3pt;font-weight:600}
            .dot{display:inline-block;width:8pt;height:4pt;border-radius:2pt;margin-right:3pt;vertical-align:middle}
            dl{display:flex;background:#eff1f4;padding:8pt;gap:8pt}dl div{flex:1}dt{font-size:7.5pt;color:#555d69}dd{margin:0;font-size:15pt;font-weight:600}
            .panel{break-inside:avoid}.panel h2{font-size:15pt}.panel .tag,.cover .tag{display:inline-block}.panel-body{display:flex;gap:14pt}.panel-body>div{flex:2}
            details{flex:1}summary{list-style:none;font-size:8pt;color:#555d69}.strip{list-style:none;margin:4pt 0 0 18pt;padding:0;border-left:3pt solid;font-size:9pt}
            .strip li{position:relative;padding:1pt 6pt}.strip .minutes{position:absolute;left:-22pt;width:16pt;text-align:right;color:#555d69}.strip .tag{font-size:7pt;margin:0}
            .hours{width:100%;font-size:11pt}.hours th,.hours td{text-align:left;white-space:normal}.hours td{word-spacing:.3em;border-left:.5pt solid #b9bfc8}.hours tbody th{width:1%;white-space:nowrap}
            .phrase{word-spacing:0}.hours thead th{font-size:8pt}.operator{float:right;font-weight:600;margin:0}.operator img{height:30pt;margin-left:8pt;vertical-align:top}.code{width:64pt;margin-left:auto}
            figure{margin:8pt 0}svg{width:100%;height:auto}
            @media print{body{margin:0;padding:0;max-width:none}section+section{margin-top:0}}
            """;

    private final Writer out;
    private final PaperSize paper;

    private final Booklet booklet;

    private HtmlFile(Writer out, PaperSize paper, Booklet booklet) {
        this.out = out;
        this.paper = paper;
        this.booklet = booklet;
    }

    static void write(Path file, Booklet booklet, PaperSize paper) throws FileProblem {
        AtomicFile.writeText(file, out -> new HtmlFile(out, paper, booklet).booklet());
    }

    private void booklet() throws IOException {
        out.write(Html.head(booklet.audience(), booklet.title()));
        Imprint imprint = booklet.audience().imprint();
        // The picture stands once in the style, however many sheets show it.
        String logo = Logo.of(imprint)
                .map(any -> ".operator img{content:url(data:image/png;base64,"
                        + imprint.logo().replaceAll("[^\\w+/=]", "") + ")}\n")
                .orElse("");
        String operator = "<p class=\"operator\">" + escape(imprint.operator())
                + (logo.isEmpty() ? "" : "<img alt=\"\">") + "</p>";
        out.write("<style>\n@page{size:" + paper
                + ";margin:14mm;@bottom-right{content:\"Page \" counter(page) \" of \" counter(pages);font:7.5pt sans-serif}}\n"
                + STYLE + logo + "</style></head><body>\n");
        for (int index = 0; index < booklet.sheets().size(); index++) {
            Cancellation.check();
            Sheet sheet = booklet.sheets().get(index);
            out.write("<section id=\"sheet" + index + "\">"
                    + (imprint.operator().isEmpty() && logo.isEmpty() ? "" : operator)
                    + element("p", " class=\"quiet\"", sheet.kind()));
            out.write(element(
                    "h1",
                    sheet.color() == null ? "" : " style=\"border-color:" + Palette.hex(sheet.color()) + "\"",
                    sheet.title()));
            out.write(element("p", " class=\"quiet\"", (sheet.subtitle() + " " + booklet.footer()).strip()) + "\n");
            for (Sheet.Block block : sheet.blocks()) {
                block(block);
            }
            out.write("</section>\n");
        }
        out.write("</body></html>\n");
    }

    private void block(Sheet.Block block) throws IOException {
        if (block instanceof Sheet.Poster poster) {
            poster(poster.forReading());
        } else if (block instanceof StopPoster poster) {
            out.write(new PosterHtml(poster, booklet.audience(), false).html());
            if (!poster.address().isEmpty()) {
                out.write("<figure class=\"code\"><a href=\"" + escape(poster.address()) + "\" aria-label=\""
                        + escape(booklet.audience().say("scan")) + "\">"
                        + Pictures.svg(QrCode.of(poster.address()), new Dimension(500, 500)) + "</a></figure>\n");
            }
        } else if (block instanceof Sheet.Cover cover) {
            out.write(cover.lines().stream()
                    .map(Html::badge)
                    .collect(Collectors.joining(" ", "<p class=\"cover\">", "</p>\n")));
        } else if (block instanceof Sheet.Contents) {
            out.write(IntStream.range(2, booklet.sheets().size())
                    .mapToObj(index -> "<li>"
                            + element(
                                    "a",
                                    " href=\"#sheet" + index + "\"",
                                    index == 2
                                            ? booklet.sheets().get(index).kind()
                                            : booklet.sheets().get(index).title())
                            + "</li>")
                    .collect(Collectors.joining("", "<ol>", "</ol>\n")));
        } else if (block instanceof Sheet.Grid grid) {
            grid(grid);
        } else if (block instanceof Sheet.Picture picture) {
            int width = (int) paper.width() - 80;
            Dimension size = picture.aspect() == 0 && picture.figure() instanceof MapFigure map
                    ? map.size()
                    : new Dimension(width, (int)
                            (picture.aspect() > 0
                                    ? picture.aspect() * width
                                    : Math.min(0.75 * width, paper.height() - 190)));
            out.write("<figure role=\"img\" aria-label=\"" + escape(picture.description()) + "\">"
                    + Pictures.svg(picture.figure(), size) + "</figure>\n");
        } else if (block instanceof Sheet.Facts facts) {
            out.write(facts.figures().entrySet().stream()
                    .map(fact ->
                            "<div>" + element("dt", "", fact.getKey()) + element("dd", "", fact.getValue()) + "</div>")
                    .collect(Collectors.joining("", "<dl>", "</dl>\n")));
        } else if (block instanceof Sheet.Paragraph paragraph) {
            out.write(element("p", "", paragraph.text()) + "\n");
        }
    }

    /** A browser would cut a table that is wider than the page, so it is split into bands here. */
    private void grid(Sheet.Grid grid) throws IOException {
        out.write(grid.caption().isEmpty() ? "" : element("h2", "", grid.caption()));
        int columns = grid.rows().isEmpty() ? 0 : grid.rows().get(0).size();
        int longest = grid.rows().stream()
                .flatMap(List::stream)
                .filter(cell -> cell.time() != null)
                .mapToInt(cell -> cell.text().length())
                .max()
                .orElse(1);
        int each = (paper.width() > 700 ? LYING : UPRIGHT) / (longest + 1)
                - (grid.headings().isEmpty() ? 0 : 2);
        for (int from = grid.labels(); from < columns; from += each) {
            int[] band = IntStream.concat(
                            IntStream.range(0, grid.labels()), IntStream.range(from, Math.min(columns, from + each)))
                    .toArray();
            out.write(Html.table(grid, band, grid.rows().size() < 30 ? " class=\"short\"" : ""));
        }
    }

    private void poster(Sheet.Poster poster) throws IOException {
        int most = (int) (paper.width() / 85);
        int tables = (poster.columns().size() + most - 1) / most;
        int each = (poster.columns().size() + tables - 1) / tables;
        for (int from = 0; from < poster.columns().size(); from += each) {
            List<Sheet.Poster.Service> columns =
                    poster.columns().subList(from, Math.min(poster.columns().size(), from + each));
            out.write("<table class=\"poster\"" + (from > 0 ? " style=\"break-before:page\"" : "")
                    + "><thead><tr><th>Hour</th>");
            for (Sheet.Poster.Service column : columns) {
                Color color = column.color();
                String tag = color == null
                        ? ""
                        : element(
                                "span",
                                " class=\"tag\" style=\"background:" + Palette.hex(color) + ";color:"
                                        + Palette.hex(Palette.inkOn(color)) + "\"",
                                column.line());
                out.write("<th scope=\"col\">" + tag + " to " + element("b", "", column.destination()) + " "
                        + escape(column.via()) + (column.footnote().isEmpty() ? "" : "<br>" + escape(column.footnote()))
                        + "</th>");
            }
            out.write("</tr></thead><tbody>\n");
            for (long hour : poster.hours()) {
                out.write(columns.stream()
                        .map(column -> element("td", "", String.join(" ", poster.everyMinute(column, hour))))
                        .collect(Collectors.joining(
                                "", "<tr>" + element("th", " scope=\"row\"", Sheet.Poster.hour(hour)), "</tr>\n")));
            }
            out.write("</tbody></table>\n");
        }
    }
}
