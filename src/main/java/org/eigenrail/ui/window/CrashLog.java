package org.eigenrail.ui.window;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import javax.swing.SwingUtilities;
import org.apiguardian.api.API;
import org.eigenrail.ui.state.Workspace;

/** Logs unexpected exceptions to a file, and mentions them without getting in the way of saving. */
@API(status = INTERNAL)
public final class CrashLog {
    private static final int LARGEST_LOG = 1_000_000;

    private CrashLog() {}

    public static Thread.UncaughtExceptionHandler handler(Path folder, Workspace workspace) {
        return (thread, fault) -> {
            System.getLogger("eigenrail").log(System.Logger.Level.ERROR, "Unexpected fault", fault);
            String where = log(folder.resolve("eigenrail.log"), fault);
            SwingUtilities.invokeLater(() -> workspace.remark("Something went wrong ("
                    + fault.getClass().getSimpleName() + "). Your network is intact; save it to be safe." + where));
        };
    }

    private static String log(Path file, Throwable fault) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Handler handler = new FileHandler(file.toString().replace("%", "%%"), LARGEST_LOG, 1, true);
            LogRecord entry = new LogRecord(Level.SEVERE, "Unexpected fault");
            entry.setThrown(fault);
            handler.setFormatter(new SimpleFormatter());
            handler.publish(entry);
            handler.close();
            return " The details are in " + file + ".";
        } catch (IOException nowhereToWrite) {
            return "";
        }
    }
}
