package org.eigenrail.analysis.service;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.analysis.Problem;
import org.eigenrail.events.Slacks;

/**
 * A requirement that a planned timetable does not meet.
 *
 * @param route the departure that is at fault
 * @param other the route that it clashes with, or the same one
 * @param at when that departure first leaves in the service day, for a track when it first clashes
 * @param onTrack whether two runs are too close on a track
 */
@API(status = INTERNAL)
public record Breach(int route, int other, Fraction at, boolean onTrack, Problem problem) {
    /** All breaches of the timetable whose slacks on the waits these are. */
    public static List<Breach> in(ServiceRules service, Slacks slacks) {
        return new BreachCheck(service, slacks).breaches();
    }
}
