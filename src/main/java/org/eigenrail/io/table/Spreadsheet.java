package org.eigenrail.io.table;

import java.util.regex.Pattern;

/** Keeps users' text from being taken for a formula when a spreadsheet opens it. */
public final class Spreadsheet {
    private static final Pattern FORMULA = Pattern.compile("(?s)'*[=+\\-@].*");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+([.:]\\d+)*");

    private Spreadsheet() {}

    /** Puts an apostrophe, the spreadsheets' mark of text, before what could start a formula. */
    public static String guard(String cell) {
        return FORMULA.matcher(cell).matches() && !NEGATIVE_NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }
}
