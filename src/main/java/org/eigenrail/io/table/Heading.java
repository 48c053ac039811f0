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
 * @param unit the unit of time that it names
 * @param measuresLength whether it names a unit of length, and so cannot head a time
 */
record Heading(String word, @Nullable Unit unit, boolean measuresLength) {
    private static final Set<String> LENGTHS =
            Set.of("km", "mi", "miles", "kilometres", "kilometers", "metres", "meters");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*");
    private static final int LONGEST = 60;

    static Heading of(String cell) {
        if (cell.length() > LONGEST) {
            return new Heading("", null, false);
        }
        String text = Words.fold(Words.oneLine(cell).replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2"));
        List<String> all = tokens(text);
        Unit unit = text.matches(".*\\bh+:mm\\b(?!:).*")
                ? Unit.HOURS
                : text.contains(":") && text.contains("mm")
                        ? null
                        : all.stream()
                                .map(Unit::named)
                                .flatMap(Optional::stream)
                                .findFirst()
                                .orElse(null);
        List<String> outside = tokens(BRACKETS.matcher(text).replaceFirst(""));
        List<String> kept = outside.stream()
                .filter(token -> !token.equals("in") && Unit.named(token).isEmpty())
                .toList();
        boolean length = all.stream().anyMatch(LENGTHS::contains)
                || (all.contains("m") && (all.contains("distance") || all.contains("length")));
        return new Heading(String.join("", kept.isEmpty() ? outside : kept), unit, length);
    }

    private static List<String> tokens(String text) {
        return Arrays.stream(text.split("[^\\p{L}\\p{N}]+"))
                .filter(token -> !token.isEmpty())
                .toList();
    }

    /** The columns of a row whose headings fit best; more than one is a tie. */
    static List<Integer> find(Column column, Grid.Row row) {
        TreeMap<Integer, List<Integer>> byTier = new TreeMap<>();
        for (int i = 0; i < row.cells().size(); i++) {
            Heading heading = of(row.cell(i));
            OptionalInt tier = column.tier(heading.word());
            if (tier.isPresent() && !heading.measuresLength()) {
                byTier.computeIfAbsent(tier.getAsInt(), t -> new ArrayList<>()).add(i);
            }
        }
        return byTier.isEmpty() ? List.of() : byTier.firstEntry().getValue();
    }

    static boolean names(Grid.Row row, Column... columns) {
        return Arrays.stream(columns).noneMatch(column -> find(column, row).isEmpty());
    }
}
