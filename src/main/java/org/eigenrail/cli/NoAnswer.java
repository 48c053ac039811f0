package org.eigenrail.cli;

import java.nio.file.Path;

/** The input is sound, but the question has no answer. */
final class NoAnswer extends Exception {
    NoAnswer(Path file, String cause) {
        super(file + ": " + cause);
    }
}
