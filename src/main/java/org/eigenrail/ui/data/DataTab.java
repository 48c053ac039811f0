package org.eigenrail.ui.data;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.Clipboards;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.ScrollPage;
import org.eigenrail.ui.state.Signal;
import org.eigenrail.ui.state.Workspace;

/** The network as sortable, editable tables. */
public final class DataTab extends JPanel {
    private final Workspace workspace;
    private final List<Listing<?>> listings;
    private final JPanel tables = new JPanel(new CardLayout());
    private final Signal changed = new Signal();
    private final Object[] buttons;
    private Listing<?> shown;

    /** {@code adding} holds the commands that add a station, a route, a line, a connection, a headway and, if it is to be offered, a track. */
    public DataTab(Workspace workspace, List<Act> adding, Act paste) {
        super(new BorderLayout());
        this.workspace = workspace;
        Look.named(this, "Data");
        listings = new Listings(workspace).all().stream().limit(adding.size()).toList();
        shown = listings.get(0);
        for (Listing<?> listing : listings) {
            tables.add(ScrollPage.scrolling(listing.table()), listing.title());
            listing.table().getSelectionModel().addListSelectionListener(event -> changed.fire());
        }
        Supplier<Act> add = () -> adding.get(listings.indexOf(shown));
        Act delete = new Act("Delete", () -> workspace.attempt(shown.deletion()))
                .icon("delete")
                .tip("Delete the selected rows")
                .when(() -> shown.table().getSelectedRowCount() > 0, changed);
        listings.forEach(listing ->
                listing.table().registerKeyboardAction(event -> delete.run(), Act.stroke("DELETE"), WHEN_FOCUSED));
        listings.forEach(listing -> listing.table()
                .offer(List.of(
                        new Act("Add a Row", () -> add.get().run())
                                .when(() -> add.get().isEnabled(), changed),
                        delete,
                        new Act("Copy the Table", this::copy))));
        listings.forEach(listing ->
                listing.table().registerKeyboardAction(event -> paste.run(), Act.stroke("menu V"), WHEN_FOCUSED));
        buttons = Bar.oneOf(listings, Listing::title, listing -> {
            shown = listing;
            ((CardLayout) tables.getLayout()).show(tables, listing.title());
            refresh();
        });
        Bar bar = new Bar();
        bar.group(buttons);
        bar.group(
                new Act("Add", () -> add.get().run())
                        .icon("add")
                        .tip("Add a row")
                        .when(() -> add.get().isEnabled(), changed)
                        .tool(true),
                delete.tool(true),
                new Act("Copy", this::copy)
                        .icon("copy")
                        .tip("Copy this table, for a spreadsheet")
                        .tool(true),
                new Act("Paste", paste::run)
                        .tip("Add or change routes, or place stations, from a spreadsheet's cells")
                        .tool(true));
        bar.group(Look.muted("Double-click a cell, or just type, to change it."));
        add(bar, BorderLayout.NORTH);
        add(tables);
        workspace.edited.listen(this::refresh);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                refresh();
            }
        });
    }

    private void refresh() {
        if (isShowing()) {
            shown.refill(workspace.network());
            for (int i = 0; i < buttons.length; i++) {
                ((AbstractButton) buttons[i])
                        .setText(listings.get(i).title() + " ("
                                + listings.get(i).count().applyAsInt(workspace.network()) + ")");
            }
            changed.fire();
        }
    }

    private void copy() {
        Clipboards.copyRows(shown.text());
        workspace.remark(
                "Copied the " + shown.title().toLowerCase(Locale.ROOT) + ", ready to paste into a spreadsheet.");
    }
}
