package org.eigenrail.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, boiled down for matching.
 *
 * @param word the letters and digits, without capitals, accents, brackets or a unit
 * @param words all its words, those in brackets too
 * @param unit the unit of time that it names
 * @param measuresOther whether it names a unit of length or money, and so cannot head a time
 */
record Heading(String word, List<String> words, @Nullable Unit unit, boolean measuresOther) {
    private static final Set<String> OTHER_UNITS = Set.of(
            "km",
            "kms",
            "mi",
            "mile",
            "miles",
            "kilometres",
            "kilometers",
            "metres",
            "meters",
            "ft",
            "feet",
            "eur",
            "euro",
            "euros",
            "usd",
            "gbp",
            "chf",
            "kmh",
            "mph");

    /** These say that a time is the one on the way. */
    private static final Set<String> TRAVELLING = Set.of(
            "travel",
            "travelling",
            "traveling",
            "running",
            "run",
            "journey",
            "trip",
            "ride",
            "driving",
            "drive",
            "transit");

    private static final Set<String> TIME_WORDS =
            Set.of("time", "times", "duration", "zeit", "tijd", "temps", "tempo", "tiempo");

    /** These say that a time is another one. */
    private static final Set<String> NOT_TRAVELLING = Set.of(
            "departure",
            "arrival",
            "dep",
            "arr",
            "start",
            "end",
            "dwell",
            "wait",
            "waiting",
            "stopping",
            "halt",
            "headway",
            "every",
            "interval",
            "frequency",
            "takt",
            "turn",
            "turning",
            "turnaround",
            "layover",
            "changeover",
            "transfer",
            "buffer",
            "delay",
            "first",
            "last",
            "speed",
            "per");

    /** These may stand beside "from" or "to": first those that go with a name, then those of a code. */
    private static final Set<String> OF_A_NAME =
            Set.of("station", "stop", "name", "node", "stn", "place", "location", "city", "town", "zone");

    private static final Set<String> OF_A_CODE = Set.of("id", "code", "no", "nr", "number");

    /** The tier of the headings, such as "distance", that stand for a time only where nothing else does. */
    private static final int DOUBTFUL_TIME = 2;

    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*");
    private static final Pattern CLOCK_TIME = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?\\W?");
    private static final int LONGEST = 100;

    static Heading of(String cell) {
        if (cell.length() > LONGEST) {
            return new Heading("", List.of(), null, false);
        }
        String text = Words.fold(Words.oneLine(cell).replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2"));
        List<String> all = tokens(text);
        Unit unit = text.matches(".*\\bh+:mm\\b(?!:).*")
                ? Unit.HOURS
                : text.contains(":") && text.contains("mm")
                        ? null
                        // The unit comes last, after words such as "peak hour".
                        : all.stream()
                                .map(Unit::named)
                                .flatMap(Optional::stream)
                                .reduce((earlier, later) -> later)
                                .filter(any -> !text.matches(".*(peak|rush)\\W*hours?\\b[^(\\[]*"))
                                .orElse(null);
        List<String> outside = tokens(BRACKETS.matcher(text).replaceFirst(""));
        List<String> kept = outside.stream()
                .filter(token -> !token.equals("in") && Unit.named(token).isEmpty())
                .toList();
        boolean other = all.stream().anyMatch(OTHER_UNITS::contains)
                || text.matches(".*\\p{Sc}.*")
                || (all.contains("m") && (all.contains("distance") || all.contains("length")));
        return new Heading(String.join("", kept.isEmpty() ? outside : kept), all, unit, other);
    }

    private static List<String> tokens(String text) {
        return Arrays.stream(text.split("[^\\p{L}\\p{N}]+"))
                .filter(token -> !token.isEmpty())
                .toList();
    }

    /** How sure it is that this heads a column, from 0 for the surest; empty if it does not. */
    private OptionalInt tier(Column column) {
        OptionalInt known = column.tier(word);
        if (measuresOther) {
            return OptionalInt.empty();
        }
        if (column == Column.TIME && known.equals(OptionalInt.of(DOUBTFUL_TIME))) {
            return unit != null ? OptionalInt.of(1) : words.size() > 1 ? OptionalInt.empty() : known;
        }
        return known.isPresent()
                ? known
                : switch (column) {
                    case TIME -> asTime();
                    case FROM, TO -> asEnd(column);
                    case EVERY ->
                        words.stream()
                                                .anyMatch(headingWord ->
                                                        column.tier(headingWord).isPresent())
                                        || (word.equals("frequency") && unit != null && words.size() == 2)
                                ? OptionalInt.of(1)
                                : OptionalInt.empty();
                    default -> OptionalInt.empty();
                };
    }

    private OptionalInt asTime() {
        boolean isSurely = words.stream()
                .anyMatch(headingWord -> Column.TIME.tier(headingWord).equals(OptionalInt.of(0)));
        boolean isTime = isSurely
                || words.stream().anyMatch(TIME_WORDS::contains)
                || (unit != null
                        && words.stream()
                                .anyMatch(headingWord -> headingWord.length() > 2
                                        && Unit.named(headingWord).isPresent()));
        if (!isTime || words.stream().anyMatch(NOT_TRAVELLING::contains)) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(isSurely || words.stream().anyMatch(TRAVELLING::contains) ? 0 : 1);
    }

    /** Such as "Name of origin stop" or "to_stop_id". A name beats a code. */
    private OptionalInt asEnd(Column column) {
        List<String> rest = words.stream()
                .filter(headingWord -> !headingWord.equals("of")
                        && !OF_A_NAME.contains(headingWord)
                        && !OF_A_CODE.contains(headingWord))
                .toList();
        boolean fits = rest.size() == 1
                && words.size() > 1
                && (column.tier(rest.get(0)).isPresent()
                        || rest.get(0).equals(column == Column.FROM ? "departure" : "arrival"));
        return fits ? OptionalInt.of(words.stream().anyMatch(OF_A_CODE::contains) ? 2 : 0) : OptionalInt.empty();
    }

    private static TreeMap<Integer, List<Integer>> byTier(Column column, Grid.Row row) {
        TreeMap<Integer, List<Integer>> byTier = new TreeMap<>();
        for (int i = 0; i < row.cells().size(); i++) {
            Heading heading = of(row.cell(i));
            OptionalInt tier = heading.tier(column);
            if (tier.isPresent()) {
                boolean isCode = (column == Column.FROM || column == Column.TO)
                        && heading.words().stream().anyMatch(OF_A_CODE::contains);
                byTier.computeIfAbsent(isCode ? 2 : tier.getAsInt(), any -> new ArrayList<>())
                        .add(i);
            }
        }
        return byTier;
    }

    /** The columns of a row whose headings fit best; more than one is a tie. */
    static List<Integer> find(Column column, Grid.Row row) {
        TreeMap<Integer, List<Integer>> byTier = byTier(column, row);
        return byTier.isEmpty() ? List.of() : byTier.firstEntry().getValue();
    }

    /** The columns whose headings fit well enough to be named as other choices. */
    static List<Integer> all(Column column, Grid.Row row) {
        return byTier(column, row).headMap(DOUBTFUL_TIME).values().stream()
                .flatMap(List::stream)
                .sorted()
                .toList();
    }

    /** A row with a time of day is a timetable's, even if it reads "every 20 min from 06:00 to 22:00". */
    static boolean names(Grid.Row row, Column... columns) {
        return row.cells().stream().noneMatch(cell -> CLOCK_TIME.matcher(cell).matches())
                && Arrays.stream(columns).noneMatch(column -> find(column, row).isEmpty());
    }
}
