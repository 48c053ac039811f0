package org.eigenrail.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.eigenrail.network.Network;
import org.eigenrail.network.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbooks are written by Apache POI, which shares no code with the reader. */
class WorkbookTest {
    @TempDir
    Path folder;

    private Path workbook(String timeFormat, Object[]... rows) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"))) {
            workbook.createSheet("About").createRow(0).createCell(0).setCellValue("Our network");
            XSSFSheet sheet = workbook.createSheet("Links");
            CellStyle time = workbook.createCellStyle();
            time.setDataFormat(workbook.createDataFormat().getFormat(timeFormat));
            for (int r = 0; r < rows.length; r++) {
                Row row = sheet.createRow(r + 2);
                for (int c = 0; c < rows[r].length; c++) {
                    if (rows[r][c] instanceof Number number) {
                        row.createCell(c).setCellValue(number.doubleValue());
                        row.getCell(c).setCellStyle(number instanceof Double ? time : null);
                    } else {
                        row.createCell(c).setCellValue((String) rows[r][c]);
                    }
                }
            }
            workbook.write(out);
        }
        return folder.resolve("book.xlsx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "h:mm:ss",
                "mm:ss",
                "[h]:mm",
                "h:mm",
                "[$-F400]h:mm:ss\\ AM/PM",
                "hh\\:mm\\:ss",
                "h.mm.ss",
                "m\" min \"s\" sec\"",
                "[$-x-systime]h:mm:ss",
                "h\"時\"mm\"分\""
            })
    void timeCellsAreReadAsWhatTheyHold(String format) throws IOException, FileProblem {
        Path file = workbook(
                format,
                new Object[] {"Time", " TO", "From", "Trains"},
                new Object[] {450.0 / 86_400, 2, "Łódź", 2},
                new Object[] {"4 min", "Łódź", 2, 1});
        assertThat(NetworkFiles.read(file, ReadOptions.NONE).network().routes())
                .containsExactly(
                        Route.of("Łódź>2", "Łódź", "2", 450_000, 2), Route.of("2>Łódź", "2", "Łódź", 240_000, 1));
    }

    @Test
    void aBadCellIsNamedByTheSpreadsheetsRow() throws IOException {
        Path file =
                workbook("General", new Object[] {"from", "to", "time"}, new Object[] {"A", "B", 7.5}, new Object[] {
                    "B", "A", "soon"
                });
        assertThatThrownBy(() -> NetworkFiles.read(file, ReadOptions.NONE)).hasMessageContainingAll("row 5", "soon");
    }

    @Test
    void aMatrixIsReadFromAWorkbook() throws IOException, FileProblem {
        Path file = workbook("General", new Object[] {2, 5}, new Object[] {"-inf", 3.5});
        assertThat(NetworkFiles.readMatrix(file, ReadOptions.NONE).orElseThrow().matrix())
                .hasToString("[2 5; ε 7/2]");
    }

    @Test
    void anExportedWorkbookReadsBackTheSame() throws FileProblem {
        Network network = NetworkText.ROUTES
                .read("from,to,time,vehicles,line\n=1+1,007,1.234,2,L\n007,=1+1,20/3,0,L", ReadOptions.NONE, note -> {})
                .toBuilder()
                .name("net")
                .build();
        NetworkFiles.write(folder.resolve("net.xlsx"), network);
        assertThat(NetworkFiles.read(folder.resolve("net.xlsx"), ReadOptions.NONE)
                        .network())
                .isEqualTo(network);
    }

    @Test
    void aDateIsRefused() throws IOException {
        Path file = workbook("d-mmm", new Object[] {"from", "to", "time"}, new Object[] {"A", "B", 46_149.0});
        assertThatThrownBy(() -> NetworkFiles.read(file, ReadOptions.NONE)).hasMessageContainingAll("row 4", "date");
    }

    @Test
    void everySheetOfRoutesIsReadWithItsMergedCellsAndHiddenRows() throws IOException, FileProblem {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"))) {
            for (String rows : List.of("line,from,to,time Red,A,B,1 ,B,C,2", "line,from,to,time Blue,C,D,3 ,D,E,4")) {
                XSSFSheet sheet = workbook.createSheet();
                for (String cells : rows.split(" ", -1)) {
                    Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                    Stream.of(cells.split(",", -1))
                            .forEach(cell -> row.createCell(row.getPhysicalNumberOfCells())
                                    .setCellValue(cell));
                }
                sheet.addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
                sheet.getRow(2).setZeroHeight(true);
            }
            workbook.write(out);
        }
        Loaded loaded = NetworkFiles.read(folder.resolve("book.xlsx"), ReadOptions.NONE);
        assertThat(loaded.network().lines())
                .extracting(line -> line.name() + line.routes().size())
                .containsExactly("Red4", "Blue4");
        assertThat(loaded.notes()).anyMatch(note -> note.text().contains("hidden"));
    }
}
