package org.eigenrail.report.map;

import java.awt.Color;
import java.util.Map;

/**
 * What a tab lays over the map: colours for stations and routes, and short tags beside them, all by id.
 *
 * @param caption says what they mean; it joins the legend
 */
public record Overlay(
        Map<String, Color> stationColors,
        Map<String, Color> routeColors,
        Map<String, String> stationTags,
        Map<String, String> routeTags,
        String caption) {
    public static final Overlay NONE = new Overlay(Map.of(), Map.of(), Map.of(), Map.of(), "");

    public boolean isEmpty() {
        return caption.isEmpty();
    }
}
