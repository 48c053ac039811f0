package org.eigenrail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Run(int exit, String out, String err) {
    static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Commands.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                (file, options) -> out.append("window " + file),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Run(exit, out.toString(), err.toString());
    }

    static String sample(String name) {
        return "sample-networks/" + name + ".eigenrail";
    }

    JsonNode json() throws IOException {
        assertThat(exit).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }

    /** The answer of {@code trips --json}, each trip as in "A 06:00, B 06:10/06:12, C 06:20". */
    List<String> trips() throws IOException {
        return json().get("trips")
                .valueStream()
                .map(trip -> trip.get("stops").valueStream().map(Run::call).collect(Collectors.joining(", ")))
                .toList();
    }

    private static String call(JsonNode stop) {
        return stop.get("station").asText() + " "
                + Stream.of("arrival", "departure")
                        .filter(stop::hasNonNull)
                        .map(time -> stop.get(time).asText())
                        .distinct()
                        .collect(Collectors.joining("/"));
    }
}
