package org.eigenrail;

import org.eigenrail.cli.Commands;
import org.eigenrail.ui.Application;

/** Runs a command, or opens the window. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int exit = Commands.run(args, (file, options) -> Application.open(Commands.version(), file, options));
        if (exit != 0) {
            System.exit(exit);
        }
    }
}
