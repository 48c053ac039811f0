package org.eigenrail.ui.kit;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.algebra.BeyondLimit;
import org.eigenrail.analysis.fleet.NoFleet;
import org.eigenrail.analysis.optimise.NoTimetable;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * Runs one long task at a time away from the event thread and the solver thread. It is also that task's progress bar
 * and Cancel button, which appear only if it takes a while.
 */
public final class Work extends JPanel {
    /** A task. It may report the share that is done, and stops when its thread is interrupted. */
    @FunctionalInterface
    public interface Task<T> {
        T run(DoubleConsumer progress) throws FileProblem;
    }

    private static final int PATIENCE_MILLIS = 400;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "work");
        thread.setDaemon(true);
        return thread;
    });

    private final JLabel title = Look.muted("");
    private final JProgressBar bar = Look.named(new JProgressBar(0, 1000), "Progress");
    private final Timer ticks = new Timer(100, event -> tick());
    private @Nullable FutureTask<?> running;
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
        FutureTask<T> future = new FutureTask<>(() -> task.run(done -> share = done)) {
            @Override
            protected void done() {
                SwingUtilities.invokeLater(() -> finish(this, onResult));
            }
        };
        running = future;
        ticks.restart();
        THREADS.execute(future);
    }

    private <T> void finish(FutureTask<T> future, Consumer<T> onResult) {
        if (!future.equals(running)) {
            return;
        }
        stop();
        try {
            onResult.accept(future.get());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause();
            if (cause instanceof FileProblem
                    || cause instanceof Refusal
                    || cause instanceof BeyondLimit
                    || cause instanceof NoFleet
                    || cause instanceof NoTimetable) {
                failed.accept(String.valueOf(cause.getMessage()));
            } else if (cause instanceof OutOfMemoryError) {
                failed.accept("There is not enough memory for this. " + Words.MORE_MEMORY);
            } else {
                throw new IllegalStateException(cause);
            }
        }
    }

    public boolean isRunning() {
        return running != null;
    }

    /** Cancels the running task, if any; nobody is told. */
    public void stop() {
        if (running != null) {
            running.cancel(true);
            running = null;
        }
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
