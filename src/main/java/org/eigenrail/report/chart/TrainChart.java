package org.eigenrail.report.chart;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.dayplan.Departures;
import org.eigenrail.analysis.dayplan.Schedule;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.eigenrail.network.Train;
import org.eigenrail.network.Words;
import org.eigenrail.report.Rows;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Time against distance for the trains of a day plan, with the undisturbed runs behind those that are late. */
public final class TrainChart {
    private static final int MOST_STROKES = 30_000;
    private static final int MOST_NAMED = 40;

    /** One train on one route, by its events at the ends. */
    private record Run(int leaves, int arrives, long time) {}

    private final Schedule schedule;
    private final Departures departures;
    private final Network network;
    private final List<Integer> stations;
    private final int chosen;
    private final Map<Integer, Double> heights = new LinkedHashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private int trains;

    private TrainChart(Schedule schedule, List<Integer> stations, int chosen) {
        this.schedule = schedule;
        this.stations = stations.stream().distinct().toList();
        this.chosen = chosen;
        departures = schedule.departures();
        network = departures.network();
        double mean = network.routes().stream().mapToLong(Route::time).average().orElse(0) + 1;
        int last = -1;
        double height = 0;
        for (int station : this.stations) {
            height += last < 0 ? 0 : 0.5 * mean + Math.max(time(last, station), time(station, last));
            heights.put(station, height);
            last = station;
        }
        for (; trains < network.trains().size() && runs.size() < MOST_STROKES; trains++) {
            Train train = network.trains().get(trains);
            Map<Integer, Integer> eventAt =
                    departures.of(trains).boxed().collect(Collectors.toMap(departures::station, event -> event));
            train.routes().stream()
                    .map(network::routeIndex)
                    .filter(route -> heights.containsKey(network.origin(route))
                            && heights.containsKey(network.destination(route)))
                    .forEach(route -> runs.add(new Run(
                            requireNonNull(eventAt.get(network.origin(route))),
                            requireNonNull(eventAt.get(network.destination(route))),
                            train.timeOn(network.routes().get(route)))));
        }
    }

    /** Over some stations, from the top down. The train with the index {@code chosen}, if any, stands out. */
    public static Chart of(Schedule schedule, List<Integer> stations, int chosen) {
        TrainChart chart = new TrainChart(schedule, stations, chosen);
        return new Chart("Day plan diagram", chart::draw, chart::rows);
    }

    private long time(int from, int to) {
        return network.leaving(from)
                .filter(route -> network.destination(route) == to)
                .mapToLong(route -> network.routes().get(route).time())
                .min()
                .orElse(0);
    }

    private double height(int event) {
        return requireNonNull(heights.get(departures.station(event)));
    }

    private boolean isLate(Run run) {
        return schedule.delay(run.leaves()) > 0 || schedule.delay(run.arrives()) > 0;
    }

    private JFreeChart draw(ChartStyle style) {
        record Layer(String name, Color color, double width, Schedule times, List<Run> runs) {}
        List<Layer> layers = List.of(
                new Layer(
                        "Selected",
                        style.palette().selection(),
                        3,
                        schedule,
                        runs.stream()
                                .filter(run -> departures.train(run.leaves()) == chosen)
                                .toList()),
                new Layer(
                        "Running late",
                        style.palette().error(),
                        1.8,
                        schedule,
                        runs.stream().filter(this::isLate).toList()),
                new Layer(
                        "On time",
                        style.palette().ink(),
                        1.4,
                        schedule,
                        runs.stream().filter(run -> !isLate(run)).toList()),
                new Layer(
                        "Without the delay",
                        style.palette().tint(style.palette().track(), 0.6),
                        1,
                        schedule.undisturbed(),
                        runs.stream().filter(this::isLate).toList()));
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        LegendItemCollection legend = new LegendItemCollection();
        for (Layer layer : layers) {
            XYSeries series = new XYSeries(layer.name(), false);
            for (Run run : layer.runs()) {
                double leaves = (double) layer.times().clock(run.leaves());
                double goesOn = (double) layer.times().clock(run.arrives());
                series.add(leaves, height(run.leaves()), false);
                series.add(leaves + run.time(), height(run.arrives()), false);
                series.add(goesOn, height(run.arrives()), false);
                series.add(goesOn, Double.NaN, false);
            }
            renderer.setSeriesPaint(data.getSeriesCount(), layer.color());
            renderer.setSeriesStroke(data.getSeriesCount(), style.line(layer.width()));
            data.addSeries(series);
            if (!series.isEmpty()) {
                legend.add(style.key(layer.name(), layer.color(), style.line(3)));
            }
        }
        renderer.setDefaultToolTipGenerator((set, series, item) -> {
            Run run = layers.get(series).runs().get(item / 4);
            return Words.oneLine(layers.get(series).times().explain(item % 4 == 0 ? run.leaves() : run.arrives()));
        });
        NumberAxis down = style.styled(new NameAxis(
                null,
                stations.stream()
                        .map(station -> network.stations().get(station).name())
                        .toList(),
                List.copyOf(heights.values()),
                style.unit()));
        down.setInverted(true);
        XYPlot plot = style.plot(data, style.clock("Time of day"), down, renderer);
        plot.setFixedLegendItems(legend);
        nameTrains(plot, style);
        return style.chart(
                trains < network.trains().size() ? "The first " + Words.count(trains, "train") : "Trains over time",
                plot,
                legend.getItemCount() > 1);
    }

    /** Each train's id stands beside its first run. */
    private void nameTrains(XYPlot plot, ChartStyle style) {
        Set<Integer> named = new HashSet<>();
        for (Run run : trains <= MOST_NAMED ? runs : List.<Run>of()) {
            if (named.add(departures.train(run.leaves()))) {
                XYTextAnnotation name = new XYTextAnnotation(
                        ChartStyle.brief(network.trains()
                                        .get(departures.train(run.leaves()))
                                        .id()) + " ",
                        schedule.clock(run.leaves()) + 0.3 * run.time(),
                        0.7 * height(run.leaves()) + 0.3 * height(run.arrives()));
                name.setFont(style.small());
                name.setPaint(style.palette().muted());
                name.setTextAnchor(TextAnchor.CENTER_RIGHT);
                plot.addAnnotation(name);
            }
        }
    }

    private List<List<String>> rows() {
        return Rows.lazily(
                List.of(
                        "Train",
                        "From",
                        "Leaves",
                        "To",
                        "Arrives",
                        "Delay (" + network.unit().symbol() + ")"),
                runs.size(),
                i -> {
                    Run run = runs.get(i);
                    return List.of(
                            network.trains().get(departures.train(run.leaves())).id(),
                            network.stations()
                                    .get(departures.station(run.leaves()))
                                    .name(),
                            Clock.format(schedule.clock(run.leaves())),
                            network.stations()
                                    .get(departures.station(run.arrives()))
                                    .name(),
                            Clock.format(schedule.clock(run.leaves()) + run.time()),
                            network.unit().decimal(Fraction.of(schedule.delay(run.leaves()))));
                });
    }
}
