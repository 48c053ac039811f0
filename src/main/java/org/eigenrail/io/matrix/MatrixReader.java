package org.eigenrail.io.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.io.table.DelimitedText;
import org.eigenrail.io.table.Grid;
import org.eigenrail.network.Decimals;
import org.eigenrail.network.Durations;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** Reads a matrix from a table, or from Scilab, MATLAB, NumPy or LaTeX text. It throws a {@link Refusal} that names the entry. */
public final class MatrixReader {
    public static final int MOST_ROWS = 2000;

    private static final Pattern EPSILON = Pattern.compile(
            "(?i)|[.\\-–]|-\\s*(%|np\\.|numpy\\.|math\\.)?inf(inity)?|-\\s*∞|np\\.ninf|ε|ϵ|ɛ|%?eps(ilon)?");
    private static final Pattern COMMENT = Pattern.compile("(?m)(//|#|%(?!inf|eps|Inf)).*$");
    private static final Pattern LATEX =
            Pattern.compile("(?s)\\\\begin\\{(?:array\\}\\{[^}]*|[a-zA-Z]*matrix)\\}(.*?)\\\\end\\{");

    private MatrixReader() {}

    /** Whether text that is no route table is meant as a matrix: most of its cells are entries. */
    public static boolean recognises(String text) {
        String sample = text.substring(0, Math.min(text.length(), 1 << 16));
        if (LATEX.matcher(sample).find() || (bracketed(text).isPresent() && !sample.contains("\""))) {
            return true;
        }
        List<String> cells = table(sample).stream()
                .skip(sample.lines().count() > 1 ? 1 : 0)
                .flatMap(row -> row.stream().skip(row.size() > 1 ? 1 : 0))
                .toList();
        return 3 * cells.stream().filter(MatrixReader::isEntry).count() > 2L * cells.size();
    }

    public static NamedMatrix square(String text, Unit unit) {
        List<List<String>> rows = new ArrayList<>(cells(text));
        dropTitles(rows);
        dropEmptyColumns(rows);
        List<String> names = new ArrayList<>();
        boolean down = rows.size() > 1 && rows.stream().skip(1).noneMatch(row -> isEntry(row.get(0)));
        boolean across = !rows.isEmpty()
                && rows.get(0).stream().skip(1).noneMatch(MatrixReader::isEntry)
                && (rows.get(0).size() > 1 || !isEntry(rows.get(0).get(0)));
        // Rows and columns numbered 1, 2, 3 round an empty corner are headings too.
        boolean counted = rows.size() > 2
                && rows.get(0).get(0).isEmpty()
                && IntStream.range(1, rows.size())
                        .allMatch(i -> rows.get(i).get(0).equals(Integer.toString(i))
                                && rows.get(0).indexOf(Integer.toString(i)) == i);
        if (across || counted) {
            List<String> heading = rows.remove(0);
            names.addAll(heading.subList(Math.max(0, heading.size() - rows.size()), heading.size()));
        }
        if ((down && rows.stream().noneMatch(row -> isEntry(row.get(0)))) || counted) {
            List<String> side = rows.stream().map(row -> row.get(0)).toList();
            if (!names.isEmpty() && !names.equals(side)) {
                throw new Refusal("The rows are headed " + Words.list(side, 4) + " but the columns "
                        + Words.list(names, 4) + ". Give both the same headings, in the same order.");
            }
            names = side;
            rows.replaceAll(row -> row.subList(1, row.size()));
        }
        MaxPlusMatrix matrix = entries(rows, unit);
        if (matrix.rows() != matrix.columns()) {
            throw new Refusal("The matrix has " + Words.count(matrix.rows(), "row") + " and "
                    + Words.count(matrix.columns(), "column")
                    + ". Make it square; or, if this is a table of routes, head its columns from, to and time.");
        }
        if (Set.copyOf(names).size() < names.size()) {
            throw new Refusal("Two rows have the same heading. Give each its own.");
        }
        return names.size() == matrix.rows()
                ? new NamedMatrix(matrix, List.copyOf(names))
                : NamedMatrix.numbered(matrix);
    }

    /** A line of words above a table, with nothing in its other cells, is a title. */
    private static void dropTitles(List<List<String>> rows) {
        while (rows.size() > 1
                && !isEntry(rows.get(0).get(0))
                && rows.get(0).stream().skip(1).allMatch(String::isEmpty)
                && rows.get(rows.size() - 1).size() > 1) {
            rows.remove(0);
        }
        // A spreadsheet saves an empty row as separators alone; it is a row of ε only if the matrix needs it to be
        // square.
        Predicate<List<String>> blank = row -> row.stream().allMatch(String::isEmpty);
        if (!rows.isEmpty()
                && rows.size() > rows.get(rows.size() - 1).size()
                && rows.stream().filter(blank.negate()).count()
                        >= rows.get(rows.size() - 1).size()) {
            rows.removeIf(blank);
        }
    }

    /** A separator at the end of every row leaves a column too many. */
    private static void dropEmptyColumns(List<List<String>> rows) {
        while (!rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> row.size() > rows.size()
                                && row.get(row.size() - 1).isEmpty())) {
            rows.replaceAll(row -> row.subList(0, row.size() - 1));
        }
    }

    /** Any rectangle of entries, such as {@code 0 0 0} or {@code [0; ε]}. */
    public static MaxPlusMatrix rectangle(String text, Unit unit) {
        return entries(cells(text.contains("[") || text.contains("\\begin") ? text : "[" + text + "]"), unit);
    }

    private static MaxPlusMatrix entries(List<List<String>> rows, Unit unit) {
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            throw new Refusal("The matrix is empty. Write it as [2 5; 3 3].");
        }
        if (rows.size() > MOST_ROWS || rows.get(0).size() > MOST_ROWS) {
            throw new Refusal("The matrix has more than " + Words.count(MOST_ROWS, "row")
                    + " or columns. Give a network this large as a table of routes.");
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).size() != rows.get(0).size()) {
                throw new Refusal("row " + (i + 1) + ": The row's length is "
                        + rows.get(i).size() + ", and the first row's "
                        + rows.get(0).size() + ". Write ε where there is no entry.");
            }
        }
        return MaxPlusMatrix.of(rows.size(), rows.get(0).size(), (i, j) -> {
            try {
                return entry(rows.get(i).get(j), unit);
            } catch (Refusal refusal) {
                throw new Refusal("row " + (i + 1) + ", column " + (j + 1) + ": " + refusal.getMessage());
            }
        });
    }

    /** One entry, as a number of the unit; null for ε. */
    public static @Nullable Fraction entry(String text, Unit unit) {
        String cell = Words.trim(text).replace('−', '-');
        if (EPSILON.matcher(cell).matches()) {
            return null;
        }
        try {
            return cell.contains(":")
                    ? unit.count(Durations.offset(cell, unit))
                    : Decimals.share(cell.endsWith("%") ? "" : cell);
        } catch (Refusal refusal) {
            throw new Refusal(
                    Words.quote(text) + " is neither a number nor ε. Write 7.5 or 15/2, or for ε -inf, eps or a dash.");
        }
    }

    private static boolean isEntry(String cell) {
        return EPSILON.matcher(cell.replace('−', '-')).matches() || cell.matches("[-+−]?[\\d.,][-+\\d.,/:eE]*");
    }

    private static List<List<String>> cells(String text) {
        Matcher latex = LATEX.matcher(text);
        if (latex.find()) {
            String body = latex.group(1)
                    .replaceAll("\\\\[dt]?frac\\s*\\{([^}]*)\\}\\s*\\{([^}]*)\\}", "$1/$2")
                    .replaceAll("\\\\(var)?epsilon|\\\\cdot|-\\s*\\\\infty", "ε")
                    .replaceAll("\\\\hline|[{}$]", "");
            return split(body, "\\\\\\\\", "&");
        }
        return bracketed(text)
                .map(body -> split(
                        body.replaceAll("float\\(\\s*['\"]-inf['\"]\\s*\\)|-\\s*float\\(\\s*['\"]inf['\"]\\s*\\)", "ε")
                                .replaceAll("\\.\\.\\.?[ \\t]*\\R", " "),
                        body.contains("[") ? "\\]" : ";|\\R",
                        "[,\\s\\[]+"))
                .map(rows -> rows.stream()
                        .map(row -> row.stream().filter(cell -> !cell.isEmpty()).toList())
                        .filter(row -> !row.isEmpty())
                        .toList())
                .orElseGet(() -> table(text));
    }

    /** What lies within the outermost brackets, unless they are part of a table's cell. */
    private static Optional<String> bracketed(String text) {
        String code = text.indexOf('[') < 0 ? "" : COMMENT.matcher(text).replaceAll("");
        int open = code.indexOf('[');
        int close = code.lastIndexOf(']');
        if (open < 0 || close < open) {
            return Optional.empty();
        }
        String before = code.substring(code.lastIndexOf('\n', open) + 1, open).strip();
        boolean opens = before.isEmpty() || before.endsWith("=") || before.endsWith("(");
        return opens && code.substring(close).strip().lines().count() == 1
                ? Optional.of(code.substring(open + 1, close))
                : Optional.empty();
    }

    private static List<List<String>> split(String body, String betweenRows, String betweenCells) {
        return Arrays.stream(body.split(betweenRows))
                .filter(row -> !row.isBlank())
                .map(row -> Arrays.stream(row.strip().split(betweenCells, -1))
                        .map(Words::trim)
                        .toList())
                .toList();
    }

    private static List<List<String>> table(String text) {
        String body = text.replaceFirst("^sep=.\\R", "");
        char separator = "\t;|,"
                .chars()
                .mapToObj(c -> (char) c)
                .filter(c -> body.indexOf(c) >= 0)
                .findFirst()
                .orElse(' ');
        return DelimitedText.split(body, separator, true).rows().stream()
                .map(Grid.Row::cells)
                .filter(row -> row.size() > 1 || !String.join("", row).isEmpty())
                .toList();
    }
}
