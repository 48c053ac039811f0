package org.eigenrail.io.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Decimals;

/** A matrix as MATLAB and Octave print it: perhaps under its name and a common scale factor, and in blocks of columns. */
record MatlabDisplay(String table, Fraction factor) {
    private static final Pattern NAME = Pattern.compile("\\A\\s*\\w+\\s*=[ \\t]*\\R");
    private static final Pattern FACTOR =
            Pattern.compile("(?m)^[ \\t]*(\\d(?:\\.\\d+)?[eE][-+]?\\d{1,3})[ \\t]*\\*[ \\t]*$");
    private static final Pattern BLOCK =
            Pattern.compile("(?m)^[ \\t]*Columns? \\d+(?: (?:through|to|and) \\d+)?:?[ \\t]*$");

    /** Other text comes back as it is, with a factor of one. */
    static MatlabDisplay of(String text) {
        Matcher scale = FACTOR.matcher(text);
        boolean scaled = scale.find();
        if (text.contains("[")
                || !(scaled || BLOCK.matcher(text).find() || NAME.matcher(text).find())) {
            return new MatlabDisplay(text, Fraction.ONE);
        }
        List<String> rows = new ArrayList<>();
        for (String block :
                BLOCK.split(FACTOR.matcher(NAME.matcher(text).replaceFirst("")).replaceAll(""), -1)) {
            List<String> lines = block.lines()
                    .filter(line -> !line.isBlank())
                    .map(String::strip)
                    .toList();
            rows.addAll(Collections.nCopies(Math.max(0, lines.size() - rows.size()), ""));
            IntStream.range(0, lines.size())
                    .forEach(row -> rows.set(row, (rows.get(row) + " " + lines.get(row)).strip()));
        }
        return new MatlabDisplay(
                String.join("\n", rows), scaled ? Fraction.of(Decimals.parse(scale.group(1))) : Fraction.ONE);
    }
}
