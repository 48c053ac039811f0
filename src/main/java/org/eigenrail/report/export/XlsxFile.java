package org.eigenrail.report.export;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Unit;
import org.eigenrail.report.sheet.Booklet;
import org.eigenrail.report.sheet.Sheet;
import org.eigenrail.report.sheet.Sheet.Cell;

/** Writes a booklet as a workbook, with a worksheet per sheet. Times are time cells, and text is never a formula. */
final class XlsxFile {
    private static final int LONGEST_NAME = 31;
    private static final double SECONDS_PER_DAY = 86_400;

    private XlsxFile() {}

    static void write(Path file, Booklet booklet) throws FileProblem {
        AtomicFile.write(file, out -> {
            Workbook workbook = new Workbook(out, "Eigenrail", "1.0");
            // Excel keeps this name for itself.
            Set<String> names = new HashSet<>(Set.of("history"));
            for (Sheet sheet : booklet.sheets()) {
                Cancellation.check();
                Worksheet worksheet = workbook.newWorksheet(name(sheet.title(), names));
                fill(worksheet, SheetRows.of(sheet, booklet.footer()));
                if (sheet.blocks().get(0) instanceof Sheet.Grid grid) {
                    worksheet.freezePane(grid.labels(), grid.headings().isEmpty() ? 0 : 4);
                } else if (sheet.blocks().get(0) instanceof Sheet.Poster) {
                    worksheet.freezePane(0, 4);
                }
                worksheet.finish();
            }
            workbook.finish();
        });
    }

    /** Excel takes 31 characters, bans a few, and tells names apart without their case. */
    private static String name(String title, Set<String> taken) {
        String clean =
                title.replaceAll("[\\\\/?*\\[\\]:'\\x{10000}-\\x{10ffff}]", " ").strip();
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? "" : " " + n)
                .map(suffix -> (clean.isEmpty()
                                ? "Sheet"
                                : clean.substring(0, Math.min(clean.length(), LONGEST_NAME - suffix.length())))
                        + suffix)
                .filter(name -> taken.add(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    private static void fill(Worksheet worksheet, List<List<Cell>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (int r = 0; r < rows.size(); r++) {
            List<Cell> row = rows.get(r);
            for (int c = 0; c < row.size(); c++) {
                put(worksheet, r, c, row.get(c));
                widths.merge(c, row.size() > 1 ? row.get(c).text().length() : 0, Math::max);
            }
        }
        widths.forEach((column, width) -> worksheet.width(column, Math.max(5, Math.min(45, width + 2))));
    }

    private static void put(Worksheet worksheet, int row, int column, Cell cell) {
        Fraction time = cell.time();
        StyleSetter style = worksheet.style(row, column);
        if (time != null) {
            worksheet.value(row, column, Unit.SECONDS.count(time).floor() / SECONDS_PER_DAY);
            style.format(cell.text().indexOf(':') == cell.text().lastIndexOf(':') ? "[hh]:mm" : "[hh]:mm:ss");
        } else if (cell.style() == Cell.Style.FIGURE && cell.text().matches("-?\\d{1,15}(\\.\\d+)?")) {
            worksheet.value(row, column, new BigDecimal(cell.text()));
        } else if (!cell.text().isEmpty()) {
            worksheet.value(row, column, cell.text());
        }
        if (cell.style() == Cell.Style.STRONG) {
            style.bold();
        }
        style.set();
    }
}
