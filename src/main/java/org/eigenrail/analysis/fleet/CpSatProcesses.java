package org.eigenrail.analysis.fleet;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs CP-SAT in processes of its own, so that a crash of its native code cannot take the window with it. A process is kept for the
 * next search. If one cannot be started, that is remembered, and not tried again.
 */
final class CpSatProcesses {
    static final CpSatProcesses SHARED = new CpSatProcesses(CpSatServer.class);

    private static final int POLL_MILLIS = 50;

    /** A process that takes longer than this to stop is killed. */
    private static final int PATIENCE_SECONDS = 5;

    /** CP-SAT gave no answer. The message is for the user. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        Unavailable(String message) {
            super(message);
        }
    }

    private final Class<?> mainClass;
    private final Deque<Server> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean cannotLoad;

    CpSatProcesses(Class<?> mainClass) {
        this.mainClass = mainClass;
    }

    /** The parameters are asked for once a process is ready, so that their time limit can allow for its start. */
    CpSolverResponse solve(CpModelProto model, Supplier<SatParameters> parameters, Runnable whileWaiting)
            throws Unavailable {
        Server server = ready();
        try {
            return server.solve(model, parameters.get(), whileWaiting);
        } catch (IOException crashed) {
            server.close();
            throw new Unavailable("CP-SAT crashed, so this is the heuristic's answer. Try again, or update Java.");
        } finally {
            idle.push(server);
        }
    }

    private Server ready() throws Unavailable {
        for (Server server = idle.poll(); server != null; server = idle.poll()) {
            if (server.process.isAlive()) {
                return server;
            }
            server.close();
        }
        return start().orElseThrow(
                        () -> new Unavailable(
                                "The CP-SAT library cannot be loaded on this computer, so this is the heuristic's answer. Build Eigenrail here to get the library for this system, and on Windows update Java."));
    }

    private Optional<Server> start() {
        Server server = null;
        try {
            if (!cannotLoad) {
                server = new Server(mainClass);
                // The loader of the native library does not report every failure. Solving an empty model does, so that
                // is done first.
                server.solve(
                        CpModelProto.getDefaultInstance(),
                        SatParameters.newBuilder().setCatchSigintSignal(false).build(),
                        () -> {});
            }
            return Optional.ofNullable(server);
        } catch (IOException failed) {
            cannotLoad = true;
            Optional.ofNullable(server).ifPresent(Server::close);
            return Optional.empty();
        } catch (CancellationException cancelled) {
            Optional.ofNullable(server).ifPresent(idle::push);
            throw cancelled;
        }
    }

    /** One process, and the temporary folder into which it unpacks the native code. */
    private static final class Server {
        private final Path folder = Files.createTempDirectory("eigenrail-cp-sat");
        private final Process process;

        Server(Class<?> mainClass) throws IOException {
            folder.toFile().deleteOnExit();
            process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xlog:disable",
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:-CreateCoredumpOnCrash",
                            "-XX:ErrorFile=" + folder.resolve("crash.log"),
                            "-Djava.io.tmpdir=" + folder,
                            "-cp",
                            System.getProperty("java.class.path"),
                            mainClass.getName())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        }

        CpSolverResponse solve(CpModelProto model, SatParameters parameters, Runnable whileWaiting) throws IOException {
            OutputStream commands = process.getOutputStream();
            commands.write(CpSatServer.SOLVE);
            model.writeDelimitedTo(commands);
            parameters.writeDelimitedTo(commands);
            commands.flush();
            // Reading a pipe does not notice an interrupt, so it gets a thread of its own while this one watches.
            FutureTask<CpSolverResponse> response = new FutureTask<>(
                    () -> requireNonNull(CpSolverResponse.parseDelimitedFrom(process.getInputStream())));
            Thread reader = new Thread(response, "CP-SAT");
            reader.setDaemon(true);
            reader.start();
            try {
                while (reader.isAlive()) {
                    reader.join(POLL_MILLIS);
                    whileWaiting.run();
                }
                return response.get();
            } catch (InterruptedException | CancellationException cancelled) {
                stop(response);
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException ended) {
                throw new IOException(ended);
            }
        }

        private void stop(FutureTask<CpSolverResponse> response) {
            try {
                process.getOutputStream().write(CpSatServer.STOP);
                process.getOutputStream().flush();
                response.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (IOException | InterruptedException | ExecutionException | TimeoutException stuck) {
                close();
            }
        }

        void close() {
            process.destroyForcibly().onExit().join();
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            } catch (IOException | UncheckedIOException gone) {
                // It has been closed before.
            }
        }
    }
}
