package org.eigenrail.report.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Refusal;

/** The folder of an exported website. It lists the files that it was given, so that the next export replaces those and touches no others. */
final class SiteFolder {
    static final String LIST = "eigenrail-files.txt";
    private static final Pattern OUR_NAME = Pattern.compile("((stops|lines)/)?[a-z0-9-]+\\.(html|css|js|svg|png)");

    private SiteFolder() {}

    /** Refuses a folder with other files in it, unless it holds an earlier export. */
    static void check(Path folder) throws FileProblem {
        FileProblem.guarding(folder, () -> {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new Refusal("This is a file, and a website needs a folder. Give the name of a new or empty one.");
            }
            if (Files.isDirectory(folder) && !Files.exists(folder.resolve(LIST))) {
                try (Stream<Path> present = Files.list(folder)) {
                    if (present.anyMatch(
                            file -> !String.valueOf(file.getFileName()).startsWith("."))) {
                        throw new Refusal(
                                "This folder has other files in it, which a website might overwrite. Choose a new or empty one.");
                    }
                }
            }
            return folder;
        });
    }

    /** {@code files} are by their paths within the folder. */
    static void write(Path folder, Map<String, byte[]> files) throws FileProblem {
        check(folder);
        List<String> earlier = FileProblem.guarding(folder, () -> {
            Files.createDirectories(folder.resolve("stops"));
            Files.createDirectories(folder.resolve("lines"));
            return Files.exists(folder.resolve(LIST)) ? Files.readAllLines(folder.resolve(LIST)) : List.<String>of();
        });
        // The list of files is written first. If the export fails half way, the next one still knows which files are
        // its own.
        writeList(
                folder,
                Stream.concat(earlier.stream(), files.keySet().stream())
                        .distinct()
                        .toList());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Cancellation.check();
            AtomicFile.write(folder.resolve(file.getKey()), out -> out.write(file.getValue()));
        }
        for (String name : earlier) {
            if (!files.containsKey(name) && OUR_NAME.matcher(name).matches()) {
                FileProblem.guarding(folder.resolve(name), () -> Files.deleteIfExists(folder.resolve(name)));
            }
        }
        writeList(folder, List.copyOf(files.keySet()));
    }

    private static void writeList(Path folder, List<String> names) throws FileProblem {
        AtomicFile.writeText(folder.resolve(LIST), out -> out.write(String.join("\n", names) + "\n"));
    }
}
