package org.eigenrail.analysis.timetable;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;

/** One vehicle's way along a {@link Direction}. Leg i leads from stop i to stop i + 1. */
public final class VehicleRun {
    private final Timetable timetable;
    private final List<Integer> routes;
    private final IntToLongFunction round;

    VehicleRun(Timetable timetable, List<Integer> routes, IntToLongFunction round) {
        this.timetable = timetable;
        this.routes = routes;
        this.round = round;
    }

    /** The clock time at which it leaves a stop; empty at the last, and outside the hours of service. */
    public Optional<Fraction> departure(int stop) {
        if (stop < 0 || stop >= routes.size()) {
            return Optional.empty();
        }
        Fraction boarded = leaves(lastCall(stop));
        return Optional.of(leaves(stop))
                .filter(time ->
                        !Fraction.of(timetable.network().service().start()).exceeds(boarded) && isBeforeEnd(boarded));
    }

    /** The stop itself, or if the vehicle passes it, the last one at which it stood. The hours of service never cut a run where it passes. */
    private int lastCall(int stop) {
        int call = stop;
        while (call > 0
                && timetable.network().routes().get(routes.get(call - 1)).stop().nonstop()) {
            call--;
        }
        return call;
    }

    private Fraction leaves(int stop) {
        return timetable.clock(routes.get(stop), round.applyAsLong(stop));
    }

    private boolean isBeforeEnd(Fraction time) {
        return Fraction.of(timetable.network().service().end()).exceeds(time);
    }

    /** How many legs it begins before the end of service. */
    public int legsRun() {
        return (int) IntStream.range(0, routes.size())
                .takeWhile(leg -> isBeforeEnd(leaves(lastCall(leg))))
                .count();
    }

    /** From the first stop to the last, with the stands on the way. */
    public Fraction journeyTime() {
        int last = routes.size() - 1;
        return leaves(last)
                .plus(timetable.network().routes().get(routes.get(last)).time())
                .minus(leaves(0));
    }

    /** The clock time at which it reaches a stop; empty unless it left the one before. */
    public Optional<Fraction> arrival(int stop) {
        return departure(stop - 1)
                .map(time -> time.plus(
                        timetable.network().routes().get(routes.get(stop - 1)).time()));
    }

    /** Whether it runs every leg within the hours of service. */
    public boolean isWhole() {
        return departure(0).isPresent() && departure(routes.size() - 1).isPresent();
    }
}
