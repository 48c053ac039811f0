package org.eigenrail.network;

/** A point on the earth, in degrees north and east. */
public record Location(double lat, double lon) {}
