package org.eigenrail.analysis.optimise;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.analysis.service.ServiceRules;
import org.eigenrail.network.Edit;
import org.eigenrail.network.Network;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.edits.RequirementEdits;
import org.eigenrail.network.timing.Buffer;

/**
 * The best timetables found for several fleets, and for several buffers. Each has had only a short search.
 *
 * @param byFleet from the smallest fleet up; each point is better than the one before
 * @param byBuffer from no buffer up. A buffer for which no timetable was found is left out
 */
@API(status = INTERNAL)
public record TradeOff(List<BestTimetable> byFleet, List<Buffered> byBuffer) {
    private static final int FLEETS = 6;
    private static final int BUFFERS = 4;

    /** The best timetable in which every run has so many milliseconds to spare. Its edit sets that buffer too. */
    @API(status = INTERNAL)
    public record Buffered(long buffer, BestTimetable found) {}

    /** The request's time limit is shared among the searches. {@code grown} hears of each new point. */
    public static TradeOff of(Analysis analysis, Request request, Consumer<TradeOff> grown, DoubleConsumer progress) {
        Duration each = request.timeLimit().dividedBy(FLEETS + BUFFERS);
        Network network = analysis.network();
        List<BestTimetable> byFleet = new ArrayList<>();
        List<Buffered> byBuffer = new ArrayList<>();
        Runnable report = () -> grown.accept(new TradeOff(List.copyOf(byFleet), List.copyOf(byBuffer)));
        BestTimetable smallest = Optimiser.withFewestVehicles(analysis, request.with(OptionalLong.empty(), each));
        byFleet.add(smallest);
        long least = smallest.best().vehicles();
        // Each line may gain from a vehicle more, so the fleets reach that far.
        long reach = Math.max(
                Math.max(FLEETS - 1, network.lines().size()), request.vehicles().orElse(network.vehicles()) - least);
        for (int point = 1; point < FLEETS; point++) {
            report.run();
            progress.accept((double) point / (FLEETS + BUFFERS));
            long vehicles = least + reach * point / (FLEETS - 1);
            attempt(analysis, request.with(OptionalLong.of(vehicles), each))
                    .filter(found -> byFleet.get(byFleet.size() - 1)
                            .best()
                            .mean()
                            .exceeds(found.best().mean()))
                    .ifPresent(found -> {
                        byFleet.removeIf(before ->
                                before.best().vehicles() >= found.best().vehicles());
                        byFleet.add(found);
                    });
        }
        Fraction period = analysis.period().orElseThrow();
        long step = Math.max(
                ServiceRules.of(network, period).grid(),
                network.unit() == Unit.SECONDS ? 0 : Unit.MINUTES.millis() / 4);
        for (int point = 0; point < BUFFERS; point++) {
            report.run();
            progress.accept((double) (FLEETS + point) / (FLEETS + BUFFERS));
            long buffer = point * step;
            Edit buffering = RequirementEdits.buffer(new Buffer.Fixed(buffer)).then(Edit.period(period));
            attempt(Analysis.of(buffering.apply(network)), request.with(OptionalLong.empty(), each))
                    .ifPresent(found -> byBuffer.add(new Buffered(buffer, found.after(buffering, smallest.before()))));
        }
        return new TradeOff(List.copyOf(byFleet), List.copyOf(byBuffer));
    }

    private static Optional<BestTimetable> attempt(Analysis analysis, Request request) {
        try {
            return Optional.of(Optimiser.find(analysis, request, () -> false, better -> {}));
        } catch (NoTimetable | Refusal none) {
            return Optional.empty();
        }
    }
}
