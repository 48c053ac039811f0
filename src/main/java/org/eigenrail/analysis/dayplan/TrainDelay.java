package org.eigenrail.analysis.dayplan;

/** One departure leaves so many milliseconds later than it would undisturbed. */
public record TrainDelay(String train, String station, long by) {}
