package org.eigenrail.io.table;

import java.util.List;

/**
 * The rows of a table that are not blank.
 *
 * @param separator what stood between the cells; it hints at the decimal mark
 */
public record Grid(List<Row> rows, char separator) {
    /** The trimmed cells of one row, and its number as the user's editor shows it. */
    public record Row(long number, List<String> cells) {
        /** A cell that the row is too short for, or in column -1, is empty. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** The number of cells up to the last that is not empty. */
        int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }
    }
}
