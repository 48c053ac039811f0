package org.eigenrail.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileNames;
import org.eigenrail.io.FileProblem;

/** Writes rows of text as a file that a spreadsheet opens correctly. */
public final class TableFiles {

    private TableFiles() {}

    public static boolean writes(Path file) {
        return List.of("csv", "tsv").contains(FileNames.extension(file));
    }

    public static void write(Path file, List<List<String>> rows) throws FileProblem {
        AtomicFile.writeText(file, out -> {
            // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
            out.write('\ufeff');
            write(out, FileNames.extension(file).equals("tsv") ? '\t' : ',', rows);
        });
    }

    /** The rows as they go on the clipboard. */
    public static String tabSeparated(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try {
            write(text, '\t', rows);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(Writer out, char separator, List<List<String>> rows) throws IOException {
        CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out);
        for (List<String> row : rows) {
            csv.writeRecord(row.stream().map(Spreadsheet::guard).toList());
        }
        csv.flush();
    }
}
