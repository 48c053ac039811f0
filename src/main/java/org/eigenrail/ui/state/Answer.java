package org.eigenrail.ui.state;

import java.util.concurrent.CancellationException;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.network.Network;
import org.eigenrail.report.map.Findings;

/** The solver's result for one network: an analysis, or the fault that stopped it. */
public sealed interface Answer {
    Network network();

    /** An analysis whose timetable and problems have been worked out, with what it lights up on the map. */
    record Solved(Analysis analysis, Findings findings) implements Answer {
        @Override
        public Network network() {
            return analysis.network();
        }
    }

    /** The solver itself failed, or ran out of memory. */
    record Failed(Network network, Throwable fault) implements Answer {}

    static Answer of(Network network) {
        try {
            Analysis analysis = Analysis.of(network);
            analysis.timetable().ifPresent(timetable -> {
                // The Timetable tab shows both, and should not have to work them out on the event thread.
                timetable.mostDepartures();
                timetable.spareNote();
            });
            return new Solved(analysis, Findings.of(analysis));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | OutOfMemoryError fault) {
            return new Failed(network, fault);
        }
    }
}
