package org.eigenrail.report.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;
import org.eigenrail.report.map.MapScene;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A curve per station: the selected and the worst few in colour and in the legend, and the rest as one grey family. */
final class StationCurves {
    /** Charts are painted on the event thread, so the grey family is thinned to this many curves. */
    private static final int MOST_GREY = 100;

    private static final int WORST_FEW = 4;

    private StationCurves() {}

    /** The stations to draw, of which the first so many are highlighted; {@code others} counts undrawn ones too. */
    record Choice(List<Integer> stations, int highlighted, int others) {}

    static Choice choose(Network network, List<Integer> worstFirst, Set<String> selected) {
        List<Integer> picked = worstFirst.stream()
                .filter(station ->
                        selected.contains(network.stations().get(station).id()))
                .limit(ChartStyle.MOST_HIGHLIGHTED)
                .toList();
        int count = worstFirst.size() <= ChartStyle.COLORS
                ? worstFirst.size()
                : Math.min(ChartStyle.MOST_HIGHLIGHTED, picked.size() + WORST_FEW);
        List<Integer> ordered =
                Stream.concat(picked.stream(), worstFirst.stream()).distinct().toList();
        int stride = 1 + (ordered.size() - count) / (MOST_GREY + 1);
        return new Choice(
                IntStream.range(0, ordered.size())
                        .filter(i -> i < count || (i - count) % stride == 0)
                        .mapToObj(ordered::get)
                        .toList(),
                count,
                ordered.size() - count);
    }

    /**
     * The place in the palette of each highlighted station. It follows from the station and not from its rank, so that it
     * stays when the delays change; only one whose colour is taken gets another.
     */
    static int[] colors(Choice choice) {
        int[] colors = new int[choice.highlighted()];
        BitSet taken = new BitSet();
        List<Integer> displaced = new ArrayList<>();
        IntStream.range(0, colors.length)
                .boxed()
                .sorted(Comparator.comparing(choice.stations()::get))
                .forEachOrdered(i -> {
                    colors[i] = choice.stations().get(i) % ChartStyle.COLORS;
                    if (taken.get(colors[i])) {
                        displaced.add(i);
                    }
                    taken.set(colors[i]);
                });
        for (int i : displaced) {
            while (taken.get(colors[i])) {
                colors[i] = (colors[i] + 1) % ChartStyle.COLORS;
            }
            taken.set(colors[i]);
        }
        return colors;
    }

    /** Each station's series must have its index as its key. */
    static XYPlot plot(
            ChartStyle style,
            Network network,
            Choice choice,
            IntFunction<XYSeries> curve,
            ValueAxis across,
            ValueAxis up,
            XYLineAndShapeRenderer renderer) {
        XYSeriesCollection data = new XYSeriesCollection();
        LegendItemCollection legend = new LegendItemCollection();
        Color grey =
                style.palette().tint(style.palette().track(), style.palette().dark() ? 0.95 : 0.5);
        int[] colors = colors(choice);
        for (int i = 0; i < choice.stations().size(); i++) {
            int station = choice.stations().get(i);
            boolean highlighted = i < choice.highlighted();
            data.addSeries(curve.apply(station));
            renderer.setSeriesPaint(i, highlighted ? style.series(colors[i]) : grey);
            renderer.setSeriesStroke(i, highlighted ? style.seriesLine(colors[i]) : style.line(1));
            renderer.setSeriesShape(i, MapScene.disc(new Point2D.Double(), (highlighted ? 2.8 : 1.6) * style.unit()));
            if (highlighted) {
                legend.add(style.key(
                        ChartStyle.brief(network.stations().get(station).name()),
                        style.series(colors[i]),
                        style.seriesLine(colors[i])));
            }
        }
        if (choice.others() > 0) {
            legend.add(style.key(Words.count(choice.others(), "other"), grey, style.line(2)));
        }
        XYPlot plot = style.plot(data, across, up, renderer);
        plot.setFixedLegendItems(legend);
        return plot;
    }
}
