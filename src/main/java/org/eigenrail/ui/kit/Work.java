package org.eigenrail.ui.kit;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Refusal;

/** The progress bar and Cancel button of one long task at a time. They appear only if the task takes a while. */
public final class Work extends JPanel {
    /** A task. It may report the share that is done, and stops when its thread is interrupted. */
    @FunctionalInterface
    public interface Task<T> {
        T run(DoubleConsumer progress) throws FileProblem;
    }

    private static final int PATIENCE_MILLIS = 400;

    private final JLabel title = Look.muted("");
    private final JProgressBar bar = Look.named(new JProgressBar(0, 1000), "Progress");
    private final Timer ticks = new Timer(100, event -> tick());
    private final BackgroundTasks tasks = new BackgroundTasks(this::hideProgress);
    private volatile double share;
    private Consumer<String> failed = why -> {};

    public Work() {
        super(new MigLayout("insets 0 8 0 8, gap 8, aligny center"));
        setOpaque(false);
        add(title);
        add(bar, "w 120!");
        add(new Act("Cancel", () -> {
                    stop();
                    failed.accept("");
                })
                .link());
        ticks.setInitialDelay(PATIENCE_MILLIS);
        setVisible(false);
    }

    /**
     * Starts a task in place of any that is running. The results arrive on the event thread.
     *
     * @param onFailure gets the message of a {@link FileProblem} or {@link Refusal}, or "" if the user cancelled
     */
    public <T> void start(String what, Task<T> task, Consumer<T> onResult, Consumer<String> onFailure) {
        stop();
        title.setText(what + "…");
        share = -1;
        failed = onFailure;
        ticks.restart();
        tasks.start(() -> task.run(done -> share = done), onResult, onFailure);
    }

    public boolean isRunning() {
        return tasks.isRunning();
    }

    /** Cancels the running task, if any; nobody is told. */
    public void stop() {
        tasks.cancel();
        hideProgress();
    }

    private void hideProgress() {
        ticks.stop();
        bar.setIndeterminate(false);
        setVisible(false);
    }

    private void tick() {
        bar.setIndeterminate(share < 0);
        bar.setValue((int) (1000 * share));
        setVisible(true);
    }
}
