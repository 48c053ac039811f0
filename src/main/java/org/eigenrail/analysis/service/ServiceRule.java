package org.eigenrail.analysis.service;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One wait or requirement, as a planner would name it.
 *
 * @param index of the route, connection, track, line, station or headway, as its kind says
 */
@API(status = INTERNAL)
public record ServiceRule(Kind kind, int index) {
    /** The running times and dwells within a trip. They are facts, which no conflict is blamed on. */
    public static final ServiceRule RUNNING = new ServiceRule(Kind.RUNNING, 0);

    /** The kinds of rule. */
    public enum Kind {
        RUNNING,
        /** A line's vehicles must be back in time for their next trips. */
        LINE_FLEET,
        /** Everyone waits at a station. */
        STATION_WAITS,
        CONNECTION_WAIT,
        HEADWAY_WAIT,
        TRACK,
        TIMED_CONNECTION,
        LONGEST_STOP,
        PIN;

        /** Whether the event graph holds such a rule whatever the timetable. */
        public boolean isWait() {
            return compareTo(HEADWAY_WAIT) <= 0;
        }
    }
}
