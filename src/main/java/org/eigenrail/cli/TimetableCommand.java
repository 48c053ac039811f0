package org.eigenrail.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.timetable.Standing;
import org.eigenrail.analysis.timetable.Timetable;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.table.TableFiles;
import org.eigenrail.network.Clock;
import org.eigenrail.network.Counts;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.eigenrail.report.DepartureTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "timetable", description = "Prints every route's departures, or writes them to a file.")
final class TimetableCommand extends AnswerCommand {
    private static final int MOST_DEPARTURES = 50_000_000;
    private static final int MOST_PER_ROUTE = 100_000;

    @Mixin
    private PeriodOption period = new PeriodOption();

    @Option(names = "--start", paramLabel = "HH:MM", description = "The start of service.")
    private @Nullable String start;

    @Option(names = "--end", paramLabel = "HH:MM", description = "The end of service; past midnight, as in 25:30.")
    private @Nullable String end;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "In place of the service day: N rounds, with vehicles starting at their routes' origins.")
    private @Nullable String rounds;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file. Its extension picks the format: " + TableFiles.EXTENSIONS + ".")
    private @Nullable Path output;

    @Override
    void run() throws FileProblem, NoAnswer, IOException {
        if (rounds != null && end != null) {
            throw new Refusal("--end and --rounds both say when to stop. Give one of them.");
        }
        if (output != null && !TableFiles.writes(output)) {
            throw new FileProblem(
                    output.toString(),
                    "The extension names no format for a timetable. End the name in " + TableFiles.EXTENSIONS + ".");
        }
        Integer count =
                rounds == null ? null : option("--rounds", rounds, text -> Counts.parse(text, 1, MOST_PER_ROUTE));
        Network network = withHours(period.applyTo(read()));
        Analysis analysis = solve(network);
        Timetable timetable = timetable(analysis);
        DepartureTable table = new DepartureTable(
                timetable,
                count == null ? Timetable.View.SERVICE_DAY : Timetable.View.ROUNDS,
                DepartureTable.inRunningOrder(network),
                count,
                false,
                null);
        if (table.departureColumns() > MOST_PER_ROUTE
                || (long) table.departureColumns() * network.routes().size() > MOST_DEPARTURES) {
            throw new Refusal("That would be " + Words.count(table.departureColumns(), "departure") + " on each of "
                    + Words.count(network.routes().size(), "route")
                    + ", which is too many. Choose a longer period, an earlier --end or fewer --rounds.");
        }
        analysis.problems().forEach(problem -> note(problem.text()));
        timetable.roundingNote().ifPresent(this::note);
        new Standing(timetable).spareNote().ifPresent(this::note);
        if (output != null) {
            TableFiles.write(output, table.text());
        }
        if (wantsJson()) {
            json(table);
        } else if (output == null) {
            out().println("Every " + network.unit().exactWords(timetable.period()));
            TextTable.print(out(), table.text());
        }
    }

    private Network withHours(Network network) {
        long from = start == null ? network.service().start() : option("--start", start, Clock::parse);
        long until = end == null ? network.service().end() : option("--end", end, Clock::parse);
        // Rounds have no end, so the file's must not get in the way of a late start.
        return Edit.ofService(
                        "Change Hours",
                        service -> service.withHours(from, rounds == null ? until : Math.max(until, from + 1)))
                .apply(network);
    }

    private void json(DepartureTable table) throws IOException {
        Timetable timetable = table.timetable();
        Network network = timetable.network();
        try (JsonAnswer json = new JsonAnswer(out(), network.unit())) {

            json.duration("period", timetable.period());
            json.begin("routes");
            for (int r = 0; r < network.routes().size(); r++) {
                int route = r;
                json.begin(network.routes().get(route).id());
                json.duration("offset", timetable.offset(route));
                json.duration("first", timetable.first(route));
                json.texts(
                        "departures",
                        LongStream.range(0, table.departuresOf(route))
                                .mapToObj(n -> Clock.format(timetable.departure(table.view(), route, n))));
                json.end();
            }
            json.end();
        }
    }
}
