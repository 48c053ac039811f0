package org.eigenrail.io.matrix;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.algebra.MaxPlusMatrix;
import org.eigenrail.io.Note;
import org.eigenrail.io.table.BadCells;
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
            "(?i)|[.\\-–]|-\\s*(%|np\\.|numpy\\.|math\\.)?inf(inity)?|-\\s*∞|np\\.ninf|%0|ε|ϵ|ɛ|%?eps(ilon)?");
    private static final Pattern COMMENT = Pattern.compile("(?m)(//|#|%(?!inf|eps|Inf|[01]\\b)).*$");
    private static final Pattern LATEX =
            Pattern.compile("(?s)\\\\begin\\{(?:array\\}\\{[^}]*|[a-zA-Z]*matrix)\\}(.*?)\\\\end\\{");

    /** The note on a table that was turned round, since a max-plus matrix has its origins along the top. */
    @API(status = INTERNAL)
    public static final Note ROWS_ARE_ORIGINS = Note.of(
            "The corner says From/To, so each row is an origin. The max-plus matrix is that table turned round.");

    private static final Pattern FROM_TO =
            Pattern.compile("(from|origin|von|van|de)\\W+(to|destination|nach|naar|vers|a)\\W*");

    private MatrixReader() {}

    /** Whether text that is no route table is meant as a matrix: most of its cells are entries. */
    public static boolean recognises(String text) {
        String sample = MatlabDisplay.of(text.substring(0, Math.min(text.length(), 1 << 16)))
                .table();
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
        return square(text, unit, note -> {});
    }

    public static NamedMatrix square(String text, Unit unit, Consumer<Note> notes) {
        checkSize(text);
        MatlabDisplay display = MatlabDisplay.of(text);
        List<List<String>> rows = new ArrayList<>(cells(display.table()));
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
        boolean rowsAreOrigins = !rows.isEmpty()
                && FROM_TO.matcher(Words.fold(rows.get(0).get(0))).matches();
        counted |= rowsAreOrigins;
        if (across || counted) {
            List<String> heading = rows.remove(0);
            names.addAll(heading.subList(Math.max(0, heading.size() - rows.size()), heading.size()));
        }
        if ((down && rows.stream().noneMatch(row -> isEntry(row.get(0)))) || counted) {
            List<String> side = rows.stream().map(row -> row.get(0)).toList();
            List<Integer> columns = columnsOf(side, names);
            names = side;
            rows.replaceAll(row -> row.size() != columns.size() + 1
                    ? row.subList(1, row.size())
                    : columns.stream().map(column -> row.get(column + 1)).toList());
        }
        MaxPlusMatrix written = entries(rows, unit, display.factor());
        MaxPlusMatrix matrix = rowsAreOrigins ? written.transposed() : written;
        if (rowsAreOrigins) {
            notes.accept(ROWS_ARE_ORIGINS);
        }
        if (!display.factor().equals(Fraction.ONE)) {
            notes.accept(Note.of("Every entry was multiplied by the common factor " + display.factor()
                    + ". MATLAB prints only a few digits; mat2str gives them all."));
        }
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

    /** For each row, the column of the same heading, whatever its capitals and its place. */
    private static List<Integer> columnsOf(List<String> side, List<String> top) {
        List<String> folded = top.stream().map(Words::fold).toList();
        List<Integer> columns = top.isEmpty() || top.equals(side)
                ? IntStream.range(0, side.size()).boxed().toList()
                : side.stream().map(name -> folded.indexOf(Words.fold(name))).toList();
        if (columns.contains(-1) || Set.copyOf(columns).size() < top.size()) {
            throw new Refusal("The rows are headed " + Words.list(side, 4) + " but the columns " + Words.list(top, 4)
                    + ". Give both the same headings.");
        }
        return columns;
    }

    /** Counts the cells of a long text without making them, which could fill the memory. */
    private static void checkSize(String text) {
        long most = (MOST_ROWS + 100L) * (MOST_ROWS + 100L);
        if (text.length() > most
                && (text.chars().filter(c -> c == ',' || c == ';' || c == '\t').count() > most
                        || IntStream.range(1, text.length())
                                        .filter(at -> text.charAt(at - 1) == ' ' && text.charAt(at) != ' ')
                                        .count()
                                > 2 * most)) {
            throw tooLarge();
        }
    }

    private static Refusal tooLarge() {
        return new Refusal("The matrix has more than " + Words.count(MOST_ROWS, "row")
                + " or columns. Give a network this large as a table of routes.");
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
        return entries(
                cells(text.contains("[") || text.contains("\\begin") ? text : "[" + text + "]"), unit, Fraction.ONE);
    }

    private static MaxPlusMatrix entries(List<List<String>> rows, Unit unit, Fraction factor) {
        if (rows.isEmpty() || rows.get(0).isEmpty()) {
            throw new Refusal("The matrix is empty. Write it as [2 5; 3 3].");
        }
        if (rows.size() > MOST_ROWS || rows.get(0).size() > MOST_ROWS) {
            throw tooLarge();
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).size() != rows.get(0).size()) {
                throw new Refusal("row " + (i + 1) + ": The row's length is "
                        + rows.get(i).size() + ", and the first row's "
                        + rows.get(0).size() + ". Write ε where there is no entry.");
            }
        }
        BadCells bad = new BadCells();
        MaxPlusMatrix matrix = MaxPlusMatrix.of(rows.size(), rows.get(0).size(), (i, j) -> {
            try {
                Fraction entry = entry(rows.get(i).get(j), unit);
                return entry == null ? null : entry.times(factor);
            } catch (Refusal refusal) {
                bad.add("row " + (i + 1) + ", column " + (j + 1), refusal);
                return null;
            }
        });
        bad.refuse();
        return matrix;
    }

    /** One entry, as a number of the unit; null for ε. */
    public static @Nullable Fraction entry(String text, Unit unit) {
        String cell = Words.trim(text).replace('−', '-');
        if (EPSILON.matcher(cell).matches()) {
            return null;
        }
        if (cell.equals("%1")) {
            // Scilab's max-plus toolbox calls its zero %0, and its unit %1.
            return Fraction.ZERO;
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
        return EPSILON.matcher(cell.replace('−', '-')).matches() || cell.matches("%1|[-+−]?[\\d.,][-+\\d.,/:eE]*");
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
