package org.eigenrail.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.eigenrail.io.Note;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file. */
final class InputOptions {
    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of a table's times: seconds, minutes or hours.")
    private @Nullable String unit;

    @Option(names = "--one-way", description = "Each row of a table is one route.")
    private boolean oneWay;

    @Option(names = "--two-way", description = "Each row of a table is a route in both directions.")
    private boolean twoWay;

    @Option(names = "--stations", paramLabel = "FILE", description = "A table of station positions.")
    private @Nullable Path stations;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a file that is not Unicode, such as windows-1250.")
    private @Nullable Charset encoding;

    ReadOptions get() {
        if (oneWay && twoWay) {
            throw new Refusal("--one-way and --two-way contradict each other. Give one of them.");
        }
        Unit chosen = unit == null
                ? null
                : Unit.named(unit).orElseThrow(() -> new Refusal("--unit: Use seconds, minutes or hours."));
        return new ReadOptions(chosen, (oneWay || twoWay) ? twoWay : null, stations, encoding);
    }

    /** The option with which to choose otherwise than a note says. */
    static String hint(Note note) {
        return switch (note.kind()) {
            case READ_TWO_WAY -> " To read them one way, add --one-way.";
            case STRANDED_BY_ONE_WAY -> " If each runs both ways, add --two-way.";
            case ASSUMED_UNIT -> " For another unit, add --unit.";
            case GUESSED_ENCODING -> " Or name its code page with --encoding.";
            case ASSUMED_VEHICLES -> " The command fleet finds how many are needed.";
            case OTHER -> "";
        };
    }
}
