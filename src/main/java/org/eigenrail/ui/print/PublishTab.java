package org.eigenrail.ui.print;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.apiguardian.api.API;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prose;
import org.eigenrail.ui.kit.ScrollPage;

/** All that can be handed to passengers and colleagues, each with a sentence on what it is. */
@API(status = INTERNAL)
public final class PublishTab extends JPanel {
    public PublishTab(PrintActs acts) {
        super(new BorderLayout());
        Look.named(this, "Publish");
        JPanel page = new JPanel(new MigLayout(
                "insets 10 14 10 14, gap 28 0, fillx",
                "[sg, 0:0, grow, fill][sg, 0:0, grow, fill][sg, 0:0, grow, fill]",
                "[top]"));
        page.add(column(
                "On paper",
                List.of(
                        Map.entry(
                                acts.posters,
                                "For each stop: its lines, where they go, and the whole week's departures."),
                        Map.entry(acts.booklet, "A cover, the map, and every line's timetable with its connections."),
                        Map.entry(acts.publicMap, "Every stop and line, on one sheet or on tiles."))));
        page.add(column(
                "Online",
                List.of(
                        Map.entry(acts.website, "A page for each line and stop, with the next departures, for phones."),
                        Map.entry(acts.feed, "The whole service, for journey planners."),
                        Map.entry(acts.operator(), "The name, logo and dates that sheets and the website carry."))));
        page.add(column(
                "For colleagues",
                List.of(
                        Map.entry(acts.duties, "Which vehicle runs which trips."),
                        Map.entry(acts.diagram, "Each line's runs, drawn against time."),
                        Map.entry(acts.report, "The period, the fleet, the bottleneck and the weak spots."))));
        add(ScrollPage.scrolling(page));
    }

    private static JPanel column(String title, List<Map.Entry<Act, String>> offers) {
        JPanel column = new JPanel(new MigLayout("insets 0, wrap 1, gap 0 1, fillx"));
        column.add(Look.heading(title), "gapleft 5");
        offers.forEach(offer -> {
            column.add(offer.getKey().link(), "gaptop 6");
            column.add(Prose.muted(offer.getValue()), "gapleft 5, growx, wmin 0");
        });
        return column;
    }
}
