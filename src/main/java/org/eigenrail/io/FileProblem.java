package org.eigenrail.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be read or written. The message gives the file, the place in it, the cause and the remedy. */
public final class FileProblem extends Exception {
    public FileProblem(String file, String cause) {
        super(file + ": " + cause);
    }

    /** Puts the operating system's complaint into plain words. */
    static FileProblem of(Path file, IOException failure, boolean writing) {
        String cause;
        if (Files.isDirectory(file)) {
            cause = "This is a folder. Give the name of a file.";
        } else if (failure instanceof NoSuchFileException) {
            cause = writing
                    ? "The folder does not exist. Create it, or choose another."
                    : "There is no such file. Check the name and the folder.";
        } else if (failure instanceof AccessDeniedException) {
            cause = writing
                    ? "You may not write there. Choose another folder or name."
                    : "You may not read this file. Ask its owner for access.";
        } else {
            String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
            cause = (writing ? "It could not be written (" : "It could not be read (")
                    + requireNonNullElse(reason, "no reason given")
                    + (writing
                            ? "). Any earlier file is unchanged; free some space or choose another folder."
                            : "). Check the file and try again.");
        }
        return new FileProblem(file.toString(), cause);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
