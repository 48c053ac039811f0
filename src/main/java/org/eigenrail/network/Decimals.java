package org.eigenrail.network;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.eigenrail.algebra.Fraction;

/** Reads plain numbers as people type them, with a point or a comma. */
public final class Decimals {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,30}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})(?:[eE][-+]?\\d{1,3})?");

    private Decimals() {}

    public static BigDecimal parse(String text) {
        if (!text.isEmpty() && text.length() < 19 && Counts.digitsFrom(text, 0) == text.length()) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        String number = Words.trim(text).replace('−', '-');
        if (!NUMBER.matcher(number).matches()) {
            throw new Refusal((number.isEmpty() ? "A number is needed." : Words.quote(text) + " is not a number.")
                    + " Write it as 12.5.");
        }
        return new BigDecimal(number.replace(',', '.'));
    }

    /** A share such as {@code 0.25}, {@code 1/4} or {@code 25 %}. */
    public static Fraction share(String text) {
        // Text such as "n/a" is no fraction, and is refused as a whole.
        String[] parts = Words.trim(text).replaceFirst("%$", "/100").split("(?<=[\\d\\s])/", 2);
        Fraction bottom = parts.length == 1 ? Fraction.ONE : Fraction.of(parse(parts[1]));
        if (bottom.signum() == 0) {
            throw new Refusal(Words.quote(text) + " divides by zero. Write it as 0.25, 1/4 or 25 %.");
        }
        return Fraction.of(parse(parts[0])).dividedBy(bottom);
    }

    /** A share typed as a percentage, with or without the sign: {@code 80}, {@code 80 %} or {@code 100/3}. */
    public static Fraction percentage(String text) {
        return share(Words.trim(text).replaceFirst("%$", "")).dividedBy(100);
    }

    /** The shortest text that reads back as this number, without an exponent for everyday sizes. */
    public static String format(double number) {
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        return decimal.scale() > 25 ? decimal.toString() : decimal.toPlainString();
    }
}
