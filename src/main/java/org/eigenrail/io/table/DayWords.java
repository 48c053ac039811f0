package org.eigenrail.io.table;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eigenrail.network.Words;

/** Finds the weekdays that a timetable's title names, in English or German. */
final class DayWords {
    private static final List<String> NAMES = List.of(
            "mon(days?|tags?)?|mo",
            "tue(s|sdays?)?|dienstags?|di",
            "wed(nesdays?)?|mittwochs?|mi",
            "thu(rs?|rsdays?)?|donnerstags?|do",
            "fri(days?)?|freitags?|fr",
            "sat(urdays?)?|samstags?|sa",
            "sun(days?)?|sonntags?|so");

    private static final Pattern WORD = Pattern.compile("\\p{L}+|[-–]");

    private DayWords() {}

    /** Empty if it names none. Two letters, as in Mo-Fr, count only in a range. */
    static Set<DayOfWeek> in(String text) {
        List<String> words =
                WORD.matcher(Words.fold(text)).results().map(MatchResult::group).toList();
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            Optional<DayOfWeek> first = day(word);
            Optional<DayOfWeek> last =
                    at + 2 < words.size() && words.get(at + 1).matches("[-–]|to|through|bis")
                            ? day(words.get(at + 2))
                            : Optional.empty();
            if (first.isPresent() && last.isPresent()) {
                Stream.iterate(first.get(), day -> day != last.get(), day -> day.plus(1))
                        .forEach(days::add);
                days.add(last.get());
            } else if (first.isPresent() && word.length() > 2) {
                days.add(first.get());
            } else if (word.matches("weekdays?|workdays?")) {
                days.addAll(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
            } else if (word.matches("weekends?|wochenende")) {
                days.addAll(EnumSet.range(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));
            } else if (word.matches("daily|taglich")
                    || (word.equals("day") && at > 0 && words.get(at - 1).equals("every"))) {
                days.addAll(EnumSet.allOf(DayOfWeek.class));
            }
        }
        return days;
    }

    private static Optional<DayOfWeek> day(String word) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> word.matches(NAMES.get(day.getValue() - 1)))
                .findFirst();
    }
}
