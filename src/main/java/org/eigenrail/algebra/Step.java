package org.eigenrail.algebra;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One step of a calculation: a sentence, the matrices to show, and the nodes and arcs to light. */
public record Step(String sentence, List<Exhibit> exhibits, Set<Integer> nodes, Set<Precedence.Arc> arcs) {
    /**
     * A named matrix.
     *
     * @param marked says, by row and column, which entries to point out
     * @param headings over the columns, if any
     * @param missing what stands for a null entry
     */
    public record Exhibit(
            String name,
            MaxPlusMatrix matrix,
            BiPredicate<Integer, Integer> marked,
            List<String> headings,
            String missing) {
        public static Exhibit of(String name, MaxPlusMatrix matrix) {
            return new Exhibit(name, matrix, (i, j) -> false, List.of(), "ε");
        }

        public Exhibit marking(BiPredicate<Integer, Integer> entries) {
            return new Exhibit(name, matrix, entries, headings, missing);
        }

        public Exhibit marking(Collection<Precedence.Arc> arcs) {
            Set<Precedence.Arc> set = Set.copyOf(arcs);
            return marking((i, j) -> set.contains(new Precedence.Arc(j, i)));
        }

        /** Heads the columns {@code k = first} and onwards. */
        public Exhibit counted(String letter, long first) {
            return headed(LongStream.range(first, first + matrix.columns())
                    .mapToObj(k -> letter + "=" + k)
                    .toList());
        }

        public Exhibit headed(List<String> texts) {
            return new Exhibit(name, matrix, marked, texts, missing);
        }

        public Exhibit withMissing(String text) {
            return new Exhibit(name, matrix, marked, headings, text);
        }
    }

    public static Step of(String sentence, Exhibit... exhibits) {
        return new Step(sentence, List.of(exhibits), Set.of(), Set.of());
    }

    public Step lighting(IntStream lit) {
        return new Step(sentence, exhibits, lit.boxed().collect(Collectors.toSet()), arcs);
    }

    /** Lights arcs, and the nodes that they lead to. */
    public Step lighting(Collection<Precedence.Arc> lit) {
        return new Step(
                sentence, exhibits, lit.stream().map(Precedence.Arc::to).collect(Collectors.toSet()), Set.copyOf(lit));
    }

    /** The same step in a larger matrix, of which this one's nodes are some. */
    Step within(List<Integer> larger) {
        return new Step(
                sentence,
                exhibits,
                nodes.stream().map(larger::get).collect(Collectors.toSet()),
                arcs.stream()
                        .map(arc -> new Precedence.Arc(larger.get(arc.from()), larger.get(arc.to())))
                        .collect(Collectors.toSet()));
    }

    /** {@code A³}. */
    public static String power(String name, long exponent) {
        return name + digits(exponent, "⁰¹²³⁴⁵⁶⁷⁸⁹");
    }

    /** {@code A₂}. */
    public static String indexed(String name, long index) {
        return name + digits(index, "₀₁₂₃₄₅₆₇₈₉");
    }

    private static String digits(long number, String alphabet) {
        return Long.toString(number)
                .chars()
                .mapToObj(digit -> String.valueOf(alphabet.charAt(digit - '0')))
                .collect(Collectors.joining());
    }
}
