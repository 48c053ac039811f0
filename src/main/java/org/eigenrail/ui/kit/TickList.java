package org.eigenrail.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.swing.DefaultListModel;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;

/** A list in which to tick stations or lines, by click or by Space. It remembers the order of the ticks. */
public final class TickList extends JPanel {
    private final JList<Choice.Item<String>> list = new JList<>();
    private final Set<String> ticked = new LinkedHashSet<>();
    private final JLabel explanation = Look.muted("");
    private final Runnable changed;

    public TickList(String title, Runnable changed) {
        super(new MigLayout("insets 4 0 0 0, fill, gap 6 3", "[][grow, fill]", "[][grow, fill]"));
        this.changed = changed;
        Look.named(list, title + " to tick");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setFixedCellHeight(UIScale.scale(22));
        list.setFixedCellWidth(1);
        list.setCellRenderer((renderedList, item, index, selected, focused) -> {
            JCheckBox box = PlainText.only(new JCheckBox());
            box.setText(item.toString());
            box.setSelected(ticked.contains(item.value()));
            box.setOpaque(true);
            box.setBackground(
                    focused ? Look.palette().tint(Look.palette().selection(), 0.2) : renderedList.getBackground());
            return box;
        });
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                int index = list.locationToIndex(event.getPoint());
                if (index >= 0 && list.getCellBounds(index, index).contains(event.getPoint())) {
                    toggle(index);
                }
            }
        });
        Act.bind(list, "SPACE", () -> toggle(list.getLeadSelectionIndex()));
        add(Look.heading(title));
        add(explanation, "wmin 0, wrap");
        add(new JScrollPane(list), "span, grow, w 0:0:, h 0:0:");
    }

    public void fill(List<Choice.Item<String>> items, Collection<String> chosen) {
        DefaultListModel<Choice.Item<String>> model = new DefaultListModel<>();
        model.addAll(items);
        list.setModel(model);
        ticked.clear();
        ticked.addAll(chosen);
    }

    public void explain(String text) {
        explanation.setText(text);
    }

    public List<String> ticked() {
        return isVisible() ? List.copyOf(ticked) : List.of();
    }

    private void toggle(int index) {
        if (index >= 0 && index < list.getModel().getSize()) {
            String id = list.getModel().getElementAt(index).value();
            if (!ticked.remove(id)) {
                ticked.add(id);
            }
            list.repaint();
            changed.run();
        }
    }
}
