package org.eigenrail.report.chart;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.NetworkFiles;
import org.eigenrail.io.table.TableFiles;
import org.eigenrail.report.Figure;
import org.eigenrail.report.Palette;
import org.eigenrail.report.Pictures;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;

/**
 * A chart that can be drawn in any style, with the table behind it.
 *
 * @param name for its file
 * @param data the headings, then the rows
 */
public record Chart(String name, Function<ChartStyle, JFreeChart> drawing, Supplier<List<List<String>>> data) {
    private static final Dimension FILE_SIZE = new Dimension(1200, 800);

    public Figure figure(ChartStyle style) {
        return (g, area) -> drawing.apply(style).draw(g, area);
    }

    /** The same chart for a page that already has its title. */
    public Chart untitled() {
        return new Chart(
                name,
                drawing.andThen(chart -> {
                    chart.setTitle((TextTitle) null);
                    return chart;
                }),
                data);
    }

    /** Writes a PNG or an SVG on white, or the data as CSV, whichever the extension says. */
    public void write(Path file) throws FileProblem {
        Figure figure = figure(new ChartStyle(Palette.LIGHT, 1.2));
        switch (NetworkFiles.extension(file)) {
            case "png" -> Pictures.writePng(file, figure, FILE_SIZE);
            case "svg" -> Pictures.writeSvg(file, figure, FILE_SIZE);
            default -> TableFiles.write(file, data.get());
        }
    }
}
