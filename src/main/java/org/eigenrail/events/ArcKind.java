package org.eigenrail.events;

/** Why one event waits for another. */
public enum ArcKind {
    VEHICLE,
    CHANGEOVER,
    HEADWAY,
    /** From a station's hub to one of its departures: the second half of a vehicle or changeover arc. */
    HUB,
    /** From the last route of one passage over a single track to the first route of the next. */
    SINGLE_TRACK;

    /** What is waited for, in words that the awaited run follows: {@code passengers from}. */
    public String awaited() {
        return switch (this) {
            case HEADWAY -> "headway after";
            case SINGLE_TRACK -> "single track behind";
            case CHANGEOVER -> "passengers from";
            case VEHICLE, HUB -> "vehicle from";
        };
    }

    /** Whether the arc's weight includes the travel time of the route that it leaves. */
    public boolean includesTravelTime() {
        return isArrival() || this == SINGLE_TRACK;
    }

    /** Whether the wait is for the vehicle or the passengers of a route, at the station where that route ends. */
    public boolean isArrival() {
        return this == VEHICLE || this == CHANGEOVER;
    }

    /** The same as {@link #includesTravelTime}, which says more clearly what it means. */
    public boolean travels() {
        return includesTravelTime();
    }
}
