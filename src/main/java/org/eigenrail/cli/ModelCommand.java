package org.eigenrail.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.analysis.textbook.FirstOrder;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Network;
import org.eigenrail.network.Words;
import picocli.CommandLine.Command;

@Command(name = "model", description = "Prints Subiono's first-order system of a network, reduced.")
final class ModelCommand extends AnswerCommand {
    @Override
    void run() throws FileProblem, NoAnswer, IOException {
        Network network = read();
        FirstOrder system = firstOrder(network);
        MaxPlusMatrix reduced = system.reduced();
        if (wantsJson()) {
            try (JsonAnswer json = new JsonAnswer(out(), network.unit())) {
                json.count("size", system.whole().rows());
                json.count("reducedSize", reduced.rows());
                json.matrix("reduced", reduced);
            }
            return;
        }
        out().println("The first-order system has " + Words.count(system.whole().rows(), "state") + ", and "
                + reduced.rows() + " when reduced. Times are in " + network.unit() + ".");
        TextTable.print(
                out(),
                IntStream.range(0, reduced.rows())
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(network.routes()
                                                        .get(system.route(i))
                                                        .id()
                                                + (system.runNumber(i) == 0 ? "" : " #" + system.runNumber(i))),
                                        IntStream.range(0, reduced.rows())
                                                .mapToObj(j -> Objects.toString(reduced.get(i, j), "ε")))
                                .toList())
                        .toList());
    }
}
