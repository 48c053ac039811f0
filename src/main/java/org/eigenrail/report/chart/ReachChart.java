package org.eigenrail.report.chart;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.delay.Estimate;
import org.eigenrail.analysis.delay.Vulnerability;
import org.eigenrail.network.Network;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;

/** After Aboumad et al. (2024): the share of stations that a delay never affects, against its size, for each origin. */
public final class ReachChart {
    private ReachChart() {}

    public static Chart of(Vulnerability scores, Set<String> selected) {
        return new Chart("Stations never affected", style -> draw(style, scores, selected), () -> rows(scores));
    }

    private static double unaffected(Vulnerability scores, int hit) {
        return 100 - 100.0 * hit / Math.max(1, scores.stations().size() - 1);
    }

    private static JFreeChart draw(ChartStyle style, Vulnerability scores, Set<String> selected) {
        Network network = scores.timetable().network();
        Unit unit = network.unit();
        StationCurves.Choice choice = StationCurves.choose(
                network,
                scores.byHarm().stream().map(Vulnerability.Score::station).toList(),
                selected);
        XYStepRenderer renderer = new XYStepRenderer();
        renderer.setDefaultToolTipGenerator((data, series, item) -> "Past "
                + unit.words(Math.round(data.getXValue(series, item) * unit.millis())) + " of delay at "
                + Words.oneLine(
                        network.stations().get(choice.stations().get(series)).name()) + ", "
                + Math.round(data.getYValue(series, item)) + " % of the other stations stay on time");
        NumberAxis across = style.numbers("Delay (" + unit.symbol() + ")");
        Fraction last = scores.stations().stream()
                .flatMap(score -> score.curve().stream())
                .map(Vulnerability.Step::delay)
                .reduce(scores.delay(), Fraction::max);
        across.setRange(
                0,
                Math.max(
                        1e-3,
                        unit.count(last.times(Fraction.of(11, 10)).min(scores.range()))
                                .toDouble()));
        NumberAxis up = style.numbers("Never affected (%)");
        up.setRange(0, 103);
        XYPlot plot =
                StationCurves.plot(style, network, choice, station -> curve(scores, station), across, up, renderer);
        plot.addDomainMarker(new ValueMarker(
                unit.count(scores.delay()).toDouble(), style.palette().muted(), style.line(1)));
        return style.chart(
                "Stations never affected, by where the delay starts (upright line: the test delay)", plot, true);
    }

    private static XYSeries curve(Vulnerability scores, int station) {
        Unit unit = scores.timetable().network().unit();
        XYSeries series = new XYSeries(station, false);
        series.add(0, 100, false);
        int hit = 0;
        for (Vulnerability.Step step : scores.stations().get(station).curve()) {
            hit = step.hit();
            series.add(unit.count(step.delay()).toDouble(), unaffected(scores, hit), false);
        }
        series.add(unit.count(scores.range()).toDouble(), unaffected(scores, hit), false);
        return series;
    }

    private static List<List<String>> rows(Vulnerability scores) {
        Network network = scores.timetable().network();
        Stream<List<String>> steps = scores.stations().stream()
                .flatMap(score -> score.curve().stream()
                        .map(step -> List.of(
                                network.stations().get(score.station()).name(),
                                network.unit().decimal(step.delay()),
                                Estimate.decimal(unaffected(scores, step.hit()), 1))));
        return Stream.concat(
                        Stream.of(List.of(
                                "Delay at",
                                "Delay above (" + network.unit().symbol() + ")",
                                "Other stations never affected (%)")),
                        steps)
                .toList();
    }
}
