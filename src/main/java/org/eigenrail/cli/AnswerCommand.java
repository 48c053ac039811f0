package org.eigenrail.cli;

import picocli.CommandLine.Option;

/** A command that prints an answer, as a table or as JSON. */
abstract class AnswerCommand extends FileCommand {
    @Option(names = "--json", description = "Print a JSON object in place of a table.")
    private boolean json;

    final boolean wantsJson() {
        return json;
    }
}
