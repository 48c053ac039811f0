package org.eigenrail.io.benchmark;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.pesp.Instance;

/**
 * A benchmark instance.
 *
 * @param asFiled exactly what the files say. Results are checked and scored against it
 * @param toSearch the same, with the runs of each line tied together, which is far quicker to search
 * @param eventIds by event, its number in the files
 */
@API(status = INTERNAL)
public record Benchmark(Instance asFiled, Instance toSearch, List<Integer> eventIds) {
    /** Reads a TimPassLib folder or a PESPlib file. A period that is given replaces the one in the files. */
    public static Benchmark read(Path input, OptionalInt period) throws FileProblem {
        return Files.isDirectory(input)
                ? new TimPassInstance(TimPassFolder.read(input, period)).benchmark()
                : PespLibFile.read(input, period);
    }

    /** Writes a line {@code event; time} for each event. */
    public void write(Path file, int[] times) throws FileProblem {
        AtomicFile.writeText(file, out -> {
            for (int event = 0; event < times.length; event++) {
                out.write(eventIds.get(event) + "; " + times[event] + "\n");
            }
        });
    }
}
