package org.eigenrail.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eigenrail.io.FileProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** With no command, the window opens. */
@Command(
        name = "eigenrail",
        description = "Periodic transport timetables. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = WindowCommand.Version.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:answered", "1:sound input with no answer, such as a deadlock", "2:bad input or usage"})
final class WindowCommand implements Callable<Integer> {
    private final Commands.WindowOpener window;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The network to open.")
    private @Nullable Path file;

    @Mixin
    private InputOptions options = new InputOptions();

    WindowCommand(Commands.WindowOpener window) {
        this.window = window;
    }

    @Override
    public Integer call() throws FileProblem {
        if (file != null && !Files.exists(file)) {
            throw new FileProblem(
                    file.toString(), "There is no such file or command. Check the name, or see: eigenrail --help");
        }
        window.open(Optional.ofNullable(file), options.get());
        return 0;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Eigenrail " + Commands.version()};
        }
    }
}
