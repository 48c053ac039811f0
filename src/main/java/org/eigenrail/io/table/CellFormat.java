package org.eigenrail.io.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a spreadsheet's number format shows. A time and a date are both stored as days. */
enum CellFormat {
    NUMBER,
    TIME,
    DATE;

    /** Built-in formats, with those of East Asian and Thai locales. Some are a time in one locale and a date in another. */
    private static final Set<Integer> BUILT_IN_TIMES = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80);

    private static final Set<Integer> BUILT_IN_DATES = Set.of(
            14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77,
            81);

    private static final Pattern SYSTEM_TIME = Pattern.compile("\\[\\$-(f400|x-systime)]");
    private static final Pattern SYSTEM_DATE = Pattern.compile("\\[\\$-(f800|x-sysdate)]");

    /** Words in quotation marks, escaped letters, padding, colours and locales, and the letters of number formats. */
    private static final Pattern NOT_A_CODE =
            Pattern.compile("\"[^\"]*\"|[\\\\_*!].|\\[(?!(h+|m+|s+)])[^]]*]|general|e[-+]");

    /** No time in a table is so many days long, and no date is so early. */
    private static final int FIRST_DATE = 366;

    static CellFormat of(int id, String code, double days) {
        String lower = code.toLowerCase(Locale.ROOT);
        String codes = NOT_A_CODE.matcher(lower).replaceAll("");
        boolean time =
                BUILT_IN_TIMES.contains(id) || SYSTEM_TIME.matcher(lower).find() || codes.matches(".*([hs]|\\[m+]).*");
        boolean date = BUILT_IN_DATES.contains(id) || SYSTEM_DATE.matcher(lower).find() || codes.matches(".*[ydm].*");
        // A part of a day is a time, whatever else its format shows.
        return days < 0 || (!time && !date) ? NUMBER : days < 1 || (time && days < FIRST_DATE) ? TIME : DATE;
    }

    /** Whether a format shows seconds, so that nobody can have taken its minutes for them. */
    static boolean showsSeconds(int id, String code) {
        return id != 20
                && NOT_A_CODE
                        .matcher(code.toLowerCase(Locale.ROOT))
                        .replaceAll("")
                        .contains("s");
    }
}
