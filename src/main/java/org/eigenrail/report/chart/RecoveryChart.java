package org.eigenrail.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.delay.Recovery;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.report.Rows;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** The recovery matrix as a heat map. Of a large network it shows one neighbourhood, and computes only those rows. */
public final class RecoveryChart {
    private static final int MOST_STATIONS = 70;
    private static final int SCALE_PERIODS = 4;

    private RecoveryChart() {}

    /** Computes the rows that are shown: all, or those of the stations that a delay at {@code centre} reaches first. */
    public static Chart of(Timetable timetable, int centre, Set<String> selected) {
        Network network = timetable.network();
        Recovery recovery = new Recovery(timetable);
        int size = network.stations().size();
        Stream<Integer> nearestFirst = Stream.concat(Stream.of(centre), recovery.from(centre, null).keySet().stream());
        List<Integer> stations = Stream.concat(
                        nearestFirst, IntStream.range(0, size).boxed())
                .distinct()
                .limit(MOST_STATIONS)
                .toList();
        List<String> names = stations.stream()
                .map(network.stations()::get)
                .map(station -> (selected.contains(station.id()) ? "▶ " : "") + station.name())
                .toList();
        List<HeatMap.Cell> cells = new ArrayList<>();
        for (int from = 0; from < stations.size(); from++) {
            Map<Integer, Fraction> row = recovery.from(stations.get(from), null);
            for (int to = 0; to < stations.size(); to++) {
                Fraction time = row.get(stations.get(to));
                if (time != null) {
                    String origin = Words.oneLine(
                            network.stations().get(stations.get(from)).name());
                    String effect = from == to
                            ? "never comes back"
                            : "never shows at "
                                    + Words.oneLine(network.stations()
                                            .get(stations.get(to))
                                            .name());
                    cells.add(new HeatMap.Cell(
                            to,
                            from,
                            network.unit().count(time).toDouble(),
                            () -> "A delay of up to " + network.unit().words(time) + " at " + origin + " " + effect));
                }
            }
        }
        String title = "Recovery times: the largest delay that never gets through"
                + (stations.size() < size
                        ? " (" + stations.size() + " of " + size + " stations, round "
                                + network.stations().get(centre).name() + ")"
                        : "");
        return new Chart("Recovery times", style -> draw(style, title, names, cells, timetable), () -> rows(timetable));
    }

    private static JFreeChart draw(
            ChartStyle style, String title, List<String> names, List<HeatMap.Cell> cells, Timetable timetable) {
        Unit unit = timetable.network().unit();
        // The weak spots are the short times; long ones all share the palest colour, so that those stand out.
        double longest = cells.stream().mapToDouble(HeatMap.Cell::value).max().orElse(1);
        double top =
                Math.min(longest, SCALE_PERIODS * unit.count(timetable.period()).toDouble());
        HeatScale scale = new HeatScale(style.palette(), top > 0 ? top : 1, false);
        NumberAxis across = style.names("Shows at", names);
        JFreeChart chart =
                style.chart(title, HeatMap.plot(style, cells, 1, across, style.names("Delay at", names), scale), false);
        HeatMap.addFigures(chart.getXYPlot(), style, cells, scale);
        style.addScale(chart, scale, "Recovery (" + unit.symbol() + (top < longest ? ", capped)" : ")"));
        return chart;
    }

    /** The whole matrix as text. Each row is computed when it is asked for, and not kept. */
    public static List<List<String>> rows(Timetable timetable) {
        Network network = timetable.network();
        Recovery recovery = new Recovery(timetable);
        List<Station> stations = network.stations();
        return Rows.lazily(
                Stream.concat(Stream.of("Delay at"), stations.stream().map(Station::name))
                        .toList(),
                stations.size(),
                from -> {
                    Map<Integer, Fraction> row = recovery.from(from, null);
                    Stream<String> times = IntStream.range(0, stations.size())
                            .mapToObj(row::get)
                            .map(time -> time == null ? "" : network.unit().decimal(time));
                    return Stream.concat(Stream.of(stations.get(from).name()), times)
                            .toList();
                });
    }
}
