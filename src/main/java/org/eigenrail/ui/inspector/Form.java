package org.eigenrail.ui.inspector;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatEmptyBorder;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Line;
import org.eigenrail.network.LineEdits;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;
import org.eigenrail.report.Palette;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Field;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Prose;
import org.eigenrail.ui.kit.ScrollPage;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;

/** A form of labelled controls that read from the network and write to it by edits. */
final class Form extends ScrollPage {
    private final Workspace workspace;
    private final List<Runnable> refreshers = new ArrayList<>();

    Form(Workspace workspace) {
        super("insets 4 12 12 12, wrap 2, gap 8 6", "[][grow, fill]");
        this.workspace = workspace;
    }

    Workspace workspace() {
        return workspace;
    }

    Network network() {
        return workspace.network();
    }

    /** Runs something now, and again after every edit. */
    void follow(Runnable refresher) {
        refreshers.add(refresher);
        refresher.run();
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    void row(String label, JComponent control) {
        JLabel text = new JLabel(label);
        text.setLabelFor(control);
        add(text);
        add(control, "wmin 0");
    }

    void wide(JComponent part) {
        add(part, "span, growx, wmin 0");
    }

    void section(String title) {
        add(Look.heading(title), "span, gaptop 8, wmin 0");
    }

    void hint(Supplier<String> text) {
        Prose hint = Prose.muted("");
        wide(hint);
        follow(() -> hint.setText(text.get()));
    }

    /** A link to something else. */
    JButton link(String text, Runnable effect) {
        return new Act(Words.oneLine(text), effect).link();
    }

    void links(JButton... links) {
        for (JButton link : links) {
            add(link, "span, wmin 0, pad 0 -4 0 0");
        }
    }

    JButton lineLink(int line) {
        Line namedLine = network().lines().get(line);
        JButton link = link(LineEdits.title(network(), namedLine), () -> workspace.reveal(Selection.of(namedLine)));
        link.setIcon(Look.swatch(Palette.of(network(), line)));
        return link;
    }

    Field field(String name, Supplier<String> value, Function<String, Edit> edit) {
        Field field = new Field(name, 4, value, text -> workspace.apply(edit.apply(text)));
        follow(field::refresh);
        return field;
    }

    Field text(String label, Supplier<String> value, Function<String, Edit> edit) {
        Field field = field(label, value, edit);
        row(label, field);
        return field;
    }

    /** A field for a duration that several things may share; where they differ it is empty, and hints at their range. */
    Field durationField(String name, Supplier<LongStream> values, LongFunction<Edit> edit) {
        Field field = field(
                name,
                () -> shared(values.get(), network().unit()::number),
                text -> edit.apply(Durations.parse(text, network().unit())));
        follow(() -> {
            LongSummaryStatistics range = values.get().summaryStatistics();
            field.placeholder(
                    range.getMin() < range.getMax()
                            ? network().unit().number(range.getMin()) + " to "
                                    + network().unit().number(range.getMax())
                            : "");
        });
        return withUnit(field);
    }

    /** Shows the network's unit at the end of a field. */
    Field withUnit(Field field) {
        JLabel unit = Look.muted(network().unit().symbol());
        unit.setBorder(new FlatEmptyBorder(0, 0, 0, 6));
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, unit);
        return field;
    }

    /** A row for a field that was made elsewhere. It follows the network too. */
    void adopt(String label, Field field) {
        row(label, field);
        follow(field::refresh);
    }

    Field duration(String label, Supplier<LongStream> values, LongFunction<Edit> edit) {
        Field field = durationField(label, values, edit);
        row(label, field);
        return field;
    }

    static String shared(LongStream values, LongFunction<String> text) {
        long[] distinct = values.distinct().limit(2).toArray();
        return distinct.length == 1 ? text.apply(distinct[0]) : "";
    }
}
