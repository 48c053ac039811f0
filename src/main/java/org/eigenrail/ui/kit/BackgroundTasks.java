package org.eigenrail.ui.kit;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.eigenrail.algebra.BeyondLimit;
import org.eigenrail.analysis.fleet.NoFleet;
import org.eigenrail.analysis.optimise.NoTimetable;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * Runs one long task at a time, away from the event thread and the solver thread. It shows nothing itself. Call it on
 * the event thread; the results arrive there too.
 */
final class BackgroundTasks {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "work");
        thread.setDaemon(true);
        return thread;
    });

    private final Runnable onEnd;
    private @Nullable FutureTask<?> running;

    /** @param onEnd runs when a task has ended by itself, before its result or failure is handed on */
    BackgroundTasks(Runnable onEnd) {
        this.onEnd = onEnd;
    }

    /**
     * Starts a task in place of any that is running.
     *
     * @param onFailure gets the message of a failure that the user can mend; any other failure is thrown
     */
    <T> void start(Callable<T> task, Consumer<T> onResult, Consumer<String> onFailure) {
        cancel();
        FutureTask<T> future = new FutureTask<>(task) {
            @Override
            protected void done() {
                SwingUtilities.invokeLater(() -> finish(this, onResult, onFailure));
            }
        };
        running = future;
        THREADS.execute(future);
    }

    private <T> void finish(FutureTask<T> future, Consumer<T> onResult, Consumer<String> onFailure) {
        if (!future.equals(running)) {
            return;
        }
        running = null;
        onEnd.run();
        try {
            onResult.accept(future.get());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            onFailure.accept(messageForUser(failure.getCause()));
        }
    }

    private static String messageForUser(@Nullable Throwable cause) {
        if (cause instanceof FileProblem
                || cause instanceof Refusal
                || cause instanceof BeyondLimit
                || cause instanceof NoFleet
                || cause instanceof NoTimetable) {
            return String.valueOf(cause.getMessage());
        }
        if (cause instanceof OutOfMemoryError) {
            return "There is not enough memory for this. " + Words.MORE_MEMORY;
        }
        throw new IllegalStateException(cause);
    }

    boolean isRunning() {
        return running != null;
    }

    /** Interrupts the running task, if there is one. Its result is dropped. */
    void cancel() {
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }
}
