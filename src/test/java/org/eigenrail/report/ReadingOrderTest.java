package org.eigenrail.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Bidi;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingOrderTest {
    /** The characters from left to right, as Unicode's algorithm shows them. */
    private static String shown(String text) {
        Bidi order = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[text.length()];
        IntStream.range(0, levels.length).forEach(at -> levels[at] = (byte) order.getLevelAt(at));
        Character[] characters = text.chars().mapToObj(letter -> (char) letter).toArray(Character[]::new);
        Bidi.reorderVisually(levels, 0, characters, 0, characters.length);
        return Stream.of(characters)
                .filter(letter -> !ReadingOrder.isInvisibleMark(letter))
                .map(String::valueOf)
                .collect(Collectors.joining());
    }

    /** In these, capitals stand for Hebrew letters. */
    @ParameterizedTest
    @CsvSource({
        "AB > CD > AB: 8 min, BA > DC > BA: 8 min",
        "AB CD 5 is cut off, DC BA 5 is cut off",
        "AB 12 > CD, 12 BA > DC",
        "'at AB, CD waits', 'at BA, DC waits'"
    })
    void namesStayInTheirPlaces(String sentence, String expected) {
        UnaryOperator<String> hebrew = text -> Pattern.compile("[A-D]")
                .matcher(text)
                .replaceAll(letter -> Character.toString(letter.group().charAt(0) - 'A' + 'א'));
        assertThat(shown(ReadingOrder.kept(hebrew.apply(sentence)))).isEqualTo(hebrew.apply(expected));
    }
}
