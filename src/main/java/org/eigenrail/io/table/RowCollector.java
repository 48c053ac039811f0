package org.eigenrail.io.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.ArrayList;
import java.util.List;
import org.eigenrail.io.TextPool;
import org.eigenrail.network.Words;

/** Turns the fields that the CSV parser finds into rows of trimmed cells. Names and times repeat, so one copy of each is kept. */
final class RowCollector extends CsvCallbackHandler<Grid.Row> {
    private final TextPool pool = new TextPool();
    private final List<String> cells = new ArrayList<>();
    private final boolean dropsEmptyCells;
    private long rowNumber;
    private RecordType type = RecordType.DATA;

    RowCollector(boolean dropsEmptyCells) {
        this.dropsEmptyCells = dropsEmptyCells;
    }

    @Override
    protected void beginRecord(long startingLine) {
        rowNumber = startingLine;
        type = RecordType.DATA;
        cells.clear();
    }

    @Override
    protected void addField(char[] characters, int offset, int length, boolean quoted) {
        String cell = Spreadsheet.unguard(Words.trim(pool.of(characters, offset, length)));
        if (!dropsEmptyCells || !cell.isEmpty()) {
            cells.add(cell);
        }
    }

    @Override
    protected void setComment(char[] characters, int offset, int length) {
        type = RecordType.COMMENT;
    }

    @Override
    protected void setEmpty() {
        type = RecordType.EMPTY;
    }

    @Override
    protected RecordType getRecordType() {
        return type;
    }

    @Override
    protected int getFieldCount() {
        return cells.size();
    }

    @Override
    protected Grid.Row buildRecord() {
        return new Grid.Row(rowNumber, List.copyOf(cells));
    }
}
