package org.eigenrail.io.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.Note;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** Tables in xlsx workbooks. A worksheet is read as tab-separated text, so that it goes the way of any other table. */
public final class XlsxTable {
    private static final int LARGEST_MEGABYTES = 1000;
    private static final int MOST_SHEETS = 50;
    private static final int SECONDS_PER_DAY = 86_400;

    /** Built-in formats: 20 is h:mm, and the others show seconds or the half of the day. */
    private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 45, 46, 47);

    private final Consumer<Note> notes;
    private boolean warned;
    private long length;

    private XlsxTable(Consumer<Note> notes) {
        this.notes = notes;
    }

    /** The first visible worksheet that is {@code wanted}, else the first that is not empty. */
    public static String read(Path file, Predicate<String> wanted, Consumer<Note> notes) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            checkSize(zip.stream()
                    .mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE))
                    .sum());
        }
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            List<Sheet> sheets = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MOST_SHEETS)
                    .toList();
            String first = "";
            List<Note> firstNotes = List.of();
            for (Sheet sheet : sheets) {
                List<Note> own = new ArrayList<>(
                        sheets.size() > 1
                                ? List.of(Note.of(
                                        "Of the workbook, the sheet " + Words.quote(sheet.getName()) + " was read."))
                                : List.of());
                String text = new XlsxTable(own::add).text(sheet);
                boolean found = wanted.test(text);
                if (found || first.isBlank()) {
                    first = text;
                    firstNotes = own;
                }
                if (found) {
                    break;
                }
            }
            firstNotes.forEach(notes);
            return first;
        } catch (Refusal | CancellationException own) {
            throw own;
        } catch (RuntimeException | IOException damaged) {
            // The library reports broken XML by many kinds of exception.
            throw new Refusal("The workbook is damaged. Open it in a spreadsheet, and save it again.");
        }
    }

    private static void checkSize(long bytes) {
        if (bytes > LARGEST_MEGABYTES * 1_000_000L) {
            throw new Refusal("The workbook is larger than " + Words.count(LARGEST_MEGABYTES, "megabyte")
                    + " when unpacked. Save the table as CSV.");
        }
    }

    private String text(Sheet sheet) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                Cancellation.check();
                // Empty rows stand in, so that messages give the spreadsheet's row numbers.
                rows.addAll(Collections.nCopies(
                        Math.max(0, Math.min(row.getRowNum(), 1 << 20) - 1 - rows.size()), List.of()));
                List<String> cells =
                        row.stream().map(cell -> cell == null ? "" : text(cell)).toList();
                length +=
                        cells.size() + cells.stream().mapToLong(String::length).sum();
                checkSize(length);
                rows.add(cells.subList(0, new Grid.Row(0, cells).width()));
            });
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        checkSize((long) width * rows.size());
        rows.replaceAll(row -> row.isEmpty()
                ? List.of("")
                : IntStream.range(0, width).mapToObj(new Grid.Row(0, row)::cell).toList());
        return width == 0 ? "" : TableFiles.tabSeparated(rows);
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Words.trim(Words.oneLine(
                    cell.getType() == CellType.ERROR
                            ? requireNonNullElse(cell.getRawValue(), "#ERROR")
                            : cell.getText()));
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"", "");
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        if (!TIME_FORMATS.contains(id) && !format.matches("[^yd]*[hm]\\]?:[ms].*|\\[(h+|m+|s+)\\].*")) {
            return Math.abs(number.scale()) > 30
                    ? number.toString()
                    : number.round(new MathContext(15)).stripTrailingZeros().toPlainString();
        }
        long millis = Math.round(number.doubleValue() * SECONDS_PER_DAY * 1000);
        String clock =
                String.format(Locale.ROOT, "%d:%02d:%02d", millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60)
                        + (millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", millis % 1000));
        if (!warned && millis >= 3_600_000 && (id == 20 || !format.contains("s"))) {
            warned = true;
            notes.accept(Note.of("Cell " + cell.getAddress() + " holds " + clock
                    + ", in hours, minutes and seconds. If minutes and seconds were meant, type 7:30 as 0:07:30."));
        }
        return clock;
    }

    /** Plain numbers in the chosen columns become number cells; all else stays text, and is never a formula. */
    public static void write(Path file, List<List<String>> rows, Set<Integer> numeric) throws FileProblem {
        if (rows.size() > 1 << 20) {
            throw new FileProblem(file.toString(), "A worksheet holds 1,048,576 rows at most. End the name in .csv.");
        }
        AtomicFile.write(file, out -> {
            Workbook workbook = new Workbook(out, "Eigenrail", "1.0");
            Worksheet sheet = workbook.newWorksheet("Routes");
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String text = rows.get(r).get(c);
                    if (numeric.contains(c) && text.matches("\\d{1,9}(\\.\\d{1,6})?")) {
                        sheet.value(r, c, new BigDecimal(text));
                    } else if (!text.isEmpty()) {
                        sheet.value(r, c, text);
                    }
                }
            }
            sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
            sheet.freezePane(0, 1);
            workbook.finish();
        });
    }
}
