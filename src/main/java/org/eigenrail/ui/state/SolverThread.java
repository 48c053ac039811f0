package org.eigenrail.ui.state;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.eigenrail.network.Network;
import org.jspecify.annotations.Nullable;

/** The one thread that solves. It takes the newest network, drops older work, and publishes on the event thread. */
final class SolverThread {
    /** An answer that comes this fast is waited for, so that a small network does not flicker through "solving". */
    private static final long MOMENT_MILLIS = 15;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread solver = new Thread(work, "solver");
        solver.setDaemon(true);
        return solver;
    });
    private final Function<Network, Answer> solve;
    private final Consumer<Answer> publish;
    private @Nullable FutureTask<Answer> newest;
    private volatile boolean quick = true;

    SolverThread(Function<Network, Answer> solve, Consumer<Answer> publish) {
        this.solve = solve;
        this.publish = publish;
    }

    /** Call it on the event thread. */
    void submit(Network network) {
        if (newest != null) {
            newest.cancel(true);
        }
        FutureTask<Answer> task = new FutureTask<>(() -> timed(network)) {
            @Override
            protected void done() {
                SwingUtilities.invokeLater(() -> deliver(this, 0));
            }
        };
        newest = task;
        thread.execute(task);
        if (quick) {
            deliver(task, MOMENT_MILLIS);
        }
    }

    private Answer timed(Network network) {
        long start = System.nanoTime();
        Answer answer = solve.apply(network);
        quick = System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(MOMENT_MILLIS);
        return answer;
    }

    private void deliver(FutureTask<Answer> task, long patience) {
        if (!task.equals(newest)) {
            return;
        }
        try {
            Answer answer = task.get(patience, TimeUnit.MILLISECONDS);
            newest = null;
            publish.accept(answer);
        } catch (TimeoutException notYet) {
            quick = false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException fault) {
            throw new IllegalStateException(fault);
        }
    }

    void close() {
        newest = null;
        thread.shutdownNow();
    }
}
