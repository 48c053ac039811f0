package org.eigenrail.ui.files;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.apiguardian.api.API;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.NetworkFiles;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work, a second behind the edits. Each window locks a file beside its copy, so a copy whose
 * lock is free was left by a program that has died.
 */
@API(status = INTERNAL)
public final class Autosave {
    private static final long DELAY_MILLIS = 1000;
    private static final String COPY = "." + NetworkFiles.EXTENSION;
    private static final System.Logger LOG = System.getLogger("eigenrail");

    /** Work that was left behind; {@code home} is the file that it belongs to. */
    public record Orphan(
            Path copy, Network network, @Nullable Path home, String time) {
        String title() {
            return home != null ? NetworkFiles.stem(home) : network.name().isBlank() ? "Untitled" : network.name();
        }

        void discard() {
            delete(copy);
        }
    }

    private record Unsaved(
            @Nullable Network network, @Nullable Path home) {}

    private final Path copy;
    private final Consumer<String> complain;
    private final AtomicReference<@Nullable Unsaved> pending = new AtomicReference<>();
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, work -> {
        Thread saver = new Thread(work, "autosave");
        saver.setDaemon(true);
        return saver;
    });
    private @Nullable FileChannel lock;
    private boolean failed;

    public Autosave(Path folder, Consumer<String> complain) {
        copy = folder.resolve("recovery").resolve(UUID.randomUUID() + COPY);
        this.complain = complain;
    }

    private static Path beside(Path copy, String extension) {
        return copy.resolveSibling(NetworkFiles.stem(copy) + extension);
    }

    /** With no network there is nothing to recover. */
    void keep(@Nullable Network network, @Nullable Path home) {
        if (pending.getAndSet(new Unsaved(network, home)) == null && !thread.isShutdown()) {
            ScheduledFuture<?> unused =
                    thread.schedule(this::write, network == null ? 0 : DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** False if the copy could not be written. */
    private synchronized boolean write() {
        Unsaved unsaved = pending.getAndSet(null);
        try {
            if (unsaved != null && unsaved.network() == null) {
                Files.deleteIfExists(copy);
            } else if (unsaved != null) {
                if (lock == null) {
                    Files.createDirectories(requireNonNull(copy.getParent()));
                    lock = FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    lock.lock();
                }
                Files.writeString(
                        beside(copy, ".home"),
                        unsaved.home() == null
                                ? ""
                                : unsaved.home().toAbsolutePath().toString());
                NetworkFiles.write(copy, requireNonNull(unsaved.network()));
            }
            failed = false;
        } catch (IOException | FileProblem failure) {
            if (!failed) {
                LOG.log(System.Logger.Level.WARNING, "Autosave failed", failure);
                SwingUtilities.invokeLater(() -> complain.accept(
                        "No copy for recovery can be kept in " + copy.getParent() + ". Save your work often."));
            }
            failed = true;
        }
        return !failed;
    }

    /** The orphan goes only once this window's own copy of it is on the disk. */
    void adopt(Orphan orphan) {
        if (write()) {
            orphan.discard();
        }
    }

    /** The newest first. */
    public List<Orphan> orphans() {
        try (Stream<Path> files = Files.list(requireNonNull(copy.getParent()))) {
            return files.filter(file -> file.toString().endsWith(COPY) && !file.equals(copy))
                    .flatMap(file -> orphan(file).stream())
                    .sorted(Comparator.comparing(Orphan::time).reversed())
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private static Optional<Orphan> orphan(Path file) {
        try (FileChannel channel =
                FileChannel.open(beside(file, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                return Optional.empty();
            }
            String home = Files.exists(beside(file, ".home")) ? Files.readString(beside(file, ".home")) : "";
            return Optional.of(new Orphan(
                    file,
                    NetworkFiles.read(file, ReadOptions.NONE).network(),
                    home.isEmpty() ? null : Path.of(home),
                    DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
                            .format(Files.getLastModifiedTime(file).toInstant().atZone(ZoneId.systemDefault()))));
        } catch (IOException | FileProblem | OverlappingFileLockException unusable) {
            LOG.log(System.Logger.Level.WARNING, "Cannot recover " + file, unusable);
            return Optional.empty();
        }
    }

    private static void delete(Path copy) {
        try {
            for (Path file : List.of(copy, beside(copy, ".home"), beside(copy, ".lock"))) {
                Files.deleteIfExists(file);
            }
        } catch (IOException stuck) {
            LOG.log(System.Logger.Level.WARNING, "Cannot delete " + copy, stuck);
        }
    }

    /** The window has closed properly, so whatever is unsaved was meant to go. */
    public synchronized void close() {
        thread.shutdownNow();
        pending.set(null);
        if (lock != null) {
            try {
                lock.close();
            } catch (IOException stuck) {
                LOG.log(System.Logger.Level.WARNING, "Cannot unlock " + copy, stuck);
            }
            delete(copy);
        }
    }
}
