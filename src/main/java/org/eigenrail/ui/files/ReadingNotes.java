package org.eigenrail.ui.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import org.apiguardian.api.API;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.kit.Notice;

/** The notes on how the open file was read, each with the way to choose otherwise. They stay until dismissed. */
@API(status = INTERNAL)
public final class ReadingNotes extends JPanel {
    public ReadingNotes() {
        super(new MigLayout("insets 8, fillx, wrap 1, gap 0 6", "[grow, fill]"));
        Look.styled(Look.named(this, "Notes"), "arc: 8; background: mix($Eigenrail.link, $Eigenrail.paper, 10%)");
        setVisible(false);
    }

    boolean shows(Notice notice) {
        return isVisible() && isAncestorOf(notice);
    }

    /** Adds notes in place of one that they answer. */
    void replace(Notice answered, List<Notice> more) {
        Stream<Notice> kept = Arrays.stream(getComponents())
                .filter(part -> isVisible() && part instanceof Notice && !part.equals(answered))
                .map(Notice.class::cast);
        display(Stream.concat(kept, more.stream()).toList());
    }

    void display(List<Notice> notices) {
        removeAll();
        notices.forEach(notice -> add(notice, "wmin 0"));
        add(new Act("Dismiss", () -> setVisible(false)).link(), "growx 0, right");
        setVisible(!notices.isEmpty());
        revalidate();
        repaint();
    }

    /** The inspector takes this panel out of the window while something is selected, and it may miss a new theme. */
    @Override
    public void addNotify() {
        super.addNotify();
        SwingUtilities.invokeLater(() -> SwingUtilities.updateComponentTreeUI(this));
    }
}
