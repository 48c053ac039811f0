package org.eigenrail.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.apiguardian.api.API;

/** Writes a file beside its place and then moves it there, so that a failure leaves the old file whole. */
public final class AtomicFile {
    /** Writes the bytes of a file. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the text of a file. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFile() {}

    /** Refuses a place where a file surely cannot be written. */
    @API(status = INTERNAL)
    public static void checkPlace(Path file) throws FileProblem {
        Path folder = requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (!Files.isDirectory(folder)) {
            throw FileProblem.of(file, new NoSuchFileException(folder.toString()), true);
        }
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw FileProblem.of(file, new AccessDeniedException(file.toString()), true);
        }
    }

    /** Writes UTF-8. */
    public static void writeText(Path file, Text content) throws FileProblem {
        write(file, bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    public static void write(Path file, Bytes content) throws FileProblem {
        try {
            boolean exists = Files.exists(file);
            // A link keeps pointing at the file that it pointed at.
            Path target = exists
                    ? file.toRealPath()
                    : Files.isSymbolicLink(file)
                            ? file.toAbsolutePath().resolveSibling(Files.readSymbolicLink(file))
                            : file.toAbsolutePath();
            if (exists && (!Files.isRegularFile(target) || !Files.isWritable(target))) {
                throw new AccessDeniedException(file.toString());
            }
            Path temporary = target.resolveSibling(".eigenrail-" + UUID.randomUUID() + ".tmp");
            try {
                fill(temporary, content);
                FileReplacement.replace(target, temporary);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException failure) {
            throw FileProblem.of(file, failure, true);
        } catch (UncheckedIOException failure) {
            throw FileProblem.of(file, requireNonNull(failure.getCause()), true);
        }
    }

    private static void fill(Path temporary, Bytes content) throws IOException {
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                @Override
                public void close() throws IOException {
                    // Libraries close what they write to, but the bytes must reach the disk first.
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }
}
