package org.eigenrail.io.netzgrafik;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Unit;

/** Finds the categories and frequencies that lines need among those of a Netzgrafik, and adds the missing ones. */
final class Metadata {
    /** Every node must give a dwell for each of the editor's classes of train. */
    static final List<String> TRAIN_CLASSES =
            List.of("HaltezeitIPV", "HaltezeitA", "HaltezeitB", "HaltezeitC", "HaltezeitD", "HaltezeitUncategorized");

    private final NetzgrafikObject metadata;

    Metadata(NetzgrafikObject file) {
        metadata = file.within("metadata");
    }

    long frequency(Fraction interval, long offset) {
        return metadata.list("trainrunFrequencies").stream()
                .filter(frequency -> Fraction.of(frequency.millis("frequency")).equals(interval)
                        && frequency.millis("offset", 0) == offset)
                .findFirst()
                .orElseGet(() -> {
                    long minutes = Unit.MINUTES.count(interval).round();
                    NetzgrafikObject added = metadata.add("trainrunFrequencies")
                            .putMinutes("frequency", interval)
                            .putMinutes("offset", Fraction.of(offset));
                    added.json()
                            .put("order", 0)
                            .put("name", "every " + Unit.MINUTES.words(interval))
                            .put("shortName", Unit.MINUTES.number(interval) + (offset == 0 ? "" : "+"))
                            .put(
                                    "linePatternRef",
                                    Long.toString(LongStream.of(15, 20, 30, 60)
                                            .filter(usual -> usual >= minutes)
                                            .findFirst()
                                            .orElse(120)));
                    return added;
                })
                .id();
    }

    long allDay() {
        return metadata.list("trainrunTimeCategories").stream()
                .filter(timeCategory -> timeCategory.list("dayTimeInterval").isEmpty()
                        && timeCategory.json().path("weekday").size() == DayOfWeek.values().length)
                .findFirst()
                .orElseGet(() -> {
                    NetzgrafikObject added = metadata.add("trainrunTimeCategories");
                    added.json()
                            .put("order", 0)
                            .put("name", "all day")
                            .put("shortName", "7/24")
                            .put("linePatternRef", "7/24")
                            .putArray("dayTimeInterval");
                    IntStream.rangeClosed(1, DayOfWeek.values().length)
                            .forEach(added.json().putArray("weekday")::add);
                    return added;
                })
                .id();
    }

    /** The category whose short name a line's name begins with. */
    Optional<NetzgrafikObject> categoryNamedIn(String name) {
        return metadata.list("trainrunCategories").stream()
                .filter(category -> !category.text("shortName").isEmpty()
                        && (name + " ").startsWith(category.text("shortName") + " "))
                .findFirst();
    }

    /** A category with no short name, which only gives its lines their colour and their turning time. */
    NetzgrafikObject categoryOf(String colour, long turningTime) {
        String reference = "EIGENRAIL_" + colour.substring(1).toUpperCase(Locale.ROOT);
        if (metadata.list("netzgrafikColors").stream()
                .noneMatch(color -> color.text("colorRef").equals(reference))) {
            ObjectNode added = metadata.add("netzgrafikColors").json().put("colorRef", reference);
            Stream.of("color", "colorDarkMode")
                    .forEach(theme -> added.put(theme, colour)
                            .put(theme + "Focus", colour)
                            .put(theme + "Related", colour));
            added.put("colorMuted", "#dcdcdc").put("colorDarkModeMuted", "#444444");
        }
        return metadata.list("trainrunCategories").stream()
                .filter(category -> category.text("colorRef").equals(reference)
                        && category.millis("minimalTurnaroundTime", 0) == turningTime)
                .findFirst()
                .orElseGet(() -> {
                    NetzgrafikObject added = metadata.add("trainrunCategories")
                            .putMinutes("minimalTurnaroundTime", Fraction.of(turningTime));
                    added.json()
                            .put("order", added.id())
                            .put("name", "Lines in " + colour)
                            .put("shortName", "")
                            .put("colorRef", reference)
                            .put("fachCategory", "HaltezeitUncategorized");
                    Stream.of("sectionHeadway", "nodeHeadwayStop", "nodeHeadwayNonStop")
                            .forEach(headway -> added.json().put(headway, 0));
                    return added;
                });
    }
}
