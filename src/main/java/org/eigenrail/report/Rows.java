package org.eigenrail.report;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/** Tables of text that may be too large to hold. */
public final class Rows {
    private Rows() {}

    /** The headings, and then so many rows, each made when it is asked for. */
    public static List<List<String>> lazily(List<String> headings, int count, IntFunction<List<String>> row) {
        return new AbstractList<>() {
            @Override
            public List<String> get(int line) {
                return line == 0 ? headings : row.apply(line - 1);
            }

            @Override
            public int size() {
                return count + 1;
            }
        };
    }
}
