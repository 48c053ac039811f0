package org.eigenrail.pesp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.optimise.Candidate;
import org.eigenrail.analysis.optimise.Optimiser;
import org.eigenrail.analysis.optimise.Request;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.NetworkFiles;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.io.benchmark.Benchmark;
import org.eigenrail.network.Unit;

/**
 * The solver against the best known objectives, with CP-SAT beside it. Its arguments are the folder of the data, the solver's
 * time limits and CP-SAT's, and perhaps the names of some instances: {@code data 10,60,600 60 R1L1}. CP-SAT's 0 leaves it out.
 */
final class RecordsBenchmark {
    /** Where the times that beat a record are kept. */
    private static final Path KEPT = Path.of("benchmark-timetables");

    /** The best known are second-hand, from copies of the libraries' tables of October and November 2026. */
    private record Entry(String name, String path, long bestKnown) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("R1L1", "pesplib/R1L1.txt", 29_824_049),
            new Entry("R2L2", "pesplib/R2L2.txt", 38_783_647),
            new Entry("R4L4", "pesplib/R4L4.txt", 35_799_285),
            new Entry("BL1", "pesplib/BL1.txt", 6_134_104),
            new Entry("BL4", "pesplib/BL4.txt", 5_775_151),
            new Entry("toy_2", "timpasslib/toy_2", 19_114),
            new Entry("grid", "timpasslib/grid", 48_827),
            new Entry("Erding_NDP_S020", "timpasslib/Erding_NDP_S020", 12_228_304),
            new Entry("Schweiz_Fernverkehr", "timpasslib/Schweiz_Fernverkehr", 61_855_004),
            new Entry("erding.eigenrail", "erding.eigenrail", 12_228_304));

    private RecordsBenchmark() {}

    public static void main(String[] args) throws FileProblem, IOException {
        List<Integer> limits =
                Stream.of(args[1].split(",", -1)).map(Integer::valueOf).toList();
        int rivalLimit = Integer.parseInt(args[2]);
        List<String> chosen = List.of(args).subList(3, args.length);
        for (Entry entry : ENTRIES) {
            if (chosen.isEmpty() || chosen.contains(entry.name())) {
                Path path = Path.of(args[0]).resolve(entry.path());
                System.out.println(entry.name() + ": "
                        + String.join(
                                "; ",
                                entry.name().endsWith(".eigenrail")
                                        ? ofNetwork(entry, path, limits)
                                        : ofInstance(entry, path, limits, rivalLimit)));
            }
        }
    }

    private static List<String> ofNetwork(Entry entry, Path file, List<Integer> limits) throws FileProblem {
        Analysis analysis =
                Analysis.of(NetworkFiles.read(file, ReadOptions.NONE).network());
        return limits.stream()
                .map(seconds -> {
                    // The instance sets no limit to the fleet.
                    Request request = new Request(OptionalLong.of(200), Set.of(), Duration.ofSeconds(seconds), 1);
                    Candidate best = Optimiser.find(analysis, request, () -> false, better -> {})
                            .best();
                    return describe(
                            seconds + " s",
                            entry,
                            OptionalDouble.of(Unit.MINUTES
                                    .count(best.mean())
                                    .times(best.journeys().served())
                                    .toDouble()));
                })
                .toList();
    }

    private static List<String> ofInstance(Entry entry, Path path, List<Integer> limits, int rivalLimit)
            throws FileProblem, IOException {
        Benchmark benchmark = Benchmark.read(path, OptionalInt.empty());
        Function<Optional<int[]>, OptionalDouble> score =
                times -> times.map(new Solver(benchmark.asFiled())::objective).orElse(OptionalDouble.empty());
        List<String> results = new ArrayList<>();
        Path file = KEPT.resolve(entry.name() + ".txt");
        for (int seconds : limits) {
            Optional<int[]> times = new Solver(benchmark.toSearch())
                    .solve(Duration.ofSeconds(seconds), 1, Optional.empty(), () -> false, better -> {})
                    .best()
                    .map(Solution::times);
            results.add(describe(seconds + " s", entry, score.apply(times)));
            if (score.apply(times).orElse(Double.MAX_VALUE)
                    < score.apply(kept(file)).orElse((double) entry.bestKnown())) {
                Files.createDirectories(KEPT);
                benchmark.write(file, times.orElseThrow());
            }
        }
        if (rivalLimit > 0) {
            results.add(describe(
                    "CP-SAT, " + rivalLimit + " s",
                    entry,
                    score.apply(TextbookModel.solve(benchmark.asFiled(), rivalLimit))));
        }
        if (Files.exists(file)) {
            results.add(describe("kept", entry, score.apply(kept(file))));
        }
        return results;
    }

    private static Optional<int[]> kept(Path file) throws IOException {
        return Files.exists(file)
                ? Optional.of(Files.readAllLines(file).stream()
                        .mapToInt(line -> Integer.parseInt(line.substring(line.indexOf(' ') + 1)))
                        .toArray())
                : Optional.empty();
    }

    private static String describe(String what, Entry entry, OptionalDouble objective) {
        return what + " "
                + (objective.isEmpty()
                        ? "none"
                        : String.format(
                                Locale.ROOT,
                                "%,.0f (%+.2f %%)",
                                objective.getAsDouble(),
                                100 * (objective.getAsDouble() / entry.bestKnown() - 1)));
    }
}
