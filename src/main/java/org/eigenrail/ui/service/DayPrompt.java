package org.eigenrail.ui.service;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;
import org.eigenrail.network.days.Dates;
import org.eigenrail.network.days.Day;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.Prompt;
import org.jspecify.annotations.Nullable;

/** Asks for a kind of day's name and dates. */
final class DayPrompt {
    private static final int WEEKDAY_LETTERS = 3;

    private DayPrompt() {}

    /** {@code accept} gets the day as it was filled in, and may throw a {@link Refusal}. */
    static void ask(Component parent, String title, String explanation, Day day, Consumer<Day> accept) {
        Prompt prompt = new Prompt(parent, title, explanation);
        JTextField name = hinted(prompt.text("Name", day.name()), "after its weekdays");
        JPanel boxes = new JPanel(new MigLayout("insets 0, gap 4"));
        Map<DayOfWeek, JCheckBox> ticks = new EnumMap<>(DayOfWeek.class);
        for (DayOfWeek weekday : DayOfWeek.values()) {
            JCheckBox box = Bar.tick(Dates.name(weekday).substring(0, WEEKDAY_LETTERS), Dates.name(weekday), () -> {});
            box.setSelected(day.weekdays().contains(weekday));
            ticks.put(weekday, box);
            boxes.add(box);
        }
        prompt.row("Weekdays", boxes);
        JTextField from =
                hinted(prompt.text("First date", Objects.toString(day.from(), "")), "no limit; or 2027-01-04");
        JTextField to = hinted(prompt.text("Last date", Objects.toString(day.to(), "")), "no limit");
        JTextField except = hinted(prompt.text("Not on", text(day.except())), "none; or 2027-05-06, 2027-12-25");
        JTextField also = hinted(prompt.text("Also on", text(day.also())), "dates on other weekdays");
        prompt.ask("OK", () -> {
            Set<DayOfWeek> weekdays = ticks.entrySet().stream()
                    .filter(entry -> entry.getValue().isSelected())
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            if (weekdays.isEmpty() && also.getText().isBlank()) {
                throw new Refusal("It would include no date. Tick a weekday, or give dates under Also on.");
            }
            boolean keepsUsualName = name.getText().isBlank() || name.getText().equals(Dates.describe(day.weekdays()));
            accept.accept(day.withName(keepsUsualName ? Dates.describe(weekdays) : Words.trim(name.getText()))
                    .withWeekdays(weekdays)
                    .withValidity(date(from), date(to))
                    .withExceptions(dates(except), dates(also)));
        });
    }

    private static JTextField hinted(JTextField field, String hint) {
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
        field.setColumns(20);
        return field;
    }

    private static String text(Set<LocalDate> dates) {
        return dates.stream().map(LocalDate::toString).collect(Collectors.joining(", "));
    }

    private static @Nullable LocalDate date(JTextField field) {
        return field.getText().isBlank() ? null : Dates.parse(field.getText());
    }

    private static Set<LocalDate> dates(JTextField field) {
        return Pattern.compile("[,;\\s]+")
                .splitAsStream(field.getText())
                .filter(text -> !text.isEmpty())
                .map(Dates::parse)
                .collect(Collectors.toSet());
    }
}
