package org.eigenrail.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.eigenrail.network.Words;

/**
 * Keeps right-to-left names from scrambling the text round them. Left alone, Unicode joins two such names and the sign between them
 * into one stretch that reads backwards, and a sentence that begins with one runs from the right.
 */
@API(status = INTERNAL)
public final class ReadingOrder {
    /** Invisible: it counts as a left-to-right letter. Java's fonts would show the newer isolating marks as boxes. */
    private static final String LEFT_TO_RIGHT = "\u200e";

    private static final String BEGIN_RIGHT_TO_LEFT = "\u202b";
    private static final String END_OF_STRETCH = "\u202c";

    /** Such letters with the spaces, hyphens and numbers among them, and a number at their end that no unit follows. */
    private static final Pattern NAME = Pattern.compile("R(?:[R \\d'\"./-]*R)?(?: \\d++(?![.:,/]\\d| ?\\p{L}))?"
            .replace("R", "[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]"));

    private static final Pattern LEFT_TO_RIGHT_SENTENCE = Pattern.compile("[\\p{IsLatin}>→]");

    private ReadingOrder() {}

    public static boolean hasRightToLeft(String text) {
        return !Words.isPlain(text) && NAME.matcher(text).find();
    }

    /** A name that is to stand within left-to-right text. */
    public static String isolated(String name) {
        return hasRightToLeft(name) && !name.contains(LEFT_TO_RIGHT)
                ? LEFT_TO_RIGHT + BEGIN_RIGHT_TO_LEFT + name + END_OF_STRETCH + LEFT_TO_RIGHT
                : name;
    }

    /** A sentence with each right-to-left name in it isolated. Text that is all right-to-left stays as it is. */
    public static String kept(String text) {
        return hasRightToLeft(text)
                        && !text.contains(LEFT_TO_RIGHT)
                        && LEFT_TO_RIGHT_SENTENCE.matcher(text).find()
                ? NAME.matcher(text).replaceAll(name -> Matcher.quoteReplacement(isolated(name.group())))
                : text;
    }

    public static boolean isInvisibleMark(char character) {
        return character == '\u200e' || character == '\u200f' || (character >= '\u202a' && character <= '\u202e');
    }
}
