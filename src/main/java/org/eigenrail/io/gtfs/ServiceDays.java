package org.eigenrail.io.gtfs;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.days.Day;
import org.eigenrail.network.trips.DayGroup;

/** On which dates each service runs: by calendar.txt, calendar_dates.txt, or both. */
final class ServiceDays {
    private static final int DAYS_SEARCHED = 1100;

    private record Weeks(Set<DayOfWeek> days, LocalDate first, LocalDate last) {}

    private final Map<String, Weeks> weeks = new LinkedHashMap<>();
    private final NavigableMap<LocalDate, Map<String, Boolean>> exceptions = new TreeMap<>();

    ServiceDays(FeedFiles files) throws IOException {
        if (!files.has("calendar.txt") && !files.has("calendar_dates.txt")) {
            throw new Refusal(
                    "There is no calendar.txt in it, and no calendar_dates.txt. A GTFS feed must have one of them; get a complete feed.");
        }
        files.eachIfPresent(
                "calendar.txt",
                List.of("service_id", "start_date", "end_date"),
                row -> weeks.put(
                        row.id("service", "service_id"),
                        new Weeks(
                                Arrays.stream(DayOfWeek.values())
                                        .filter(day -> row.code(day.name().toLowerCase(Locale.ROOT), 1) == 1)
                                        .collect(Collectors.toSet()),
                                row.date("start_date"),
                                row.date("end_date"))));
        files.eachIfPresent(
                "calendar_dates.txt",
                List.of("service_id", "date", "exception_type"),
                row -> exceptions
                        .computeIfAbsent(row.date("date"), date -> new LinkedHashMap<>())
                        .put(row.id("service", "service_id").intern(), row.number("exception_type") == 1));
        if (weeks.isEmpty() && exceptions.isEmpty()) {
            throw new Refusal("The calendar is empty, so nothing ever runs. Get a complete feed.");
        }
    }

    boolean runs(String service, LocalDate date) {
        Boolean exception = exceptions.getOrDefault(date, Map.of()).get(service);
        Weeks weeksOfService = weeks.get(service);
        return exception != null
                ? exception
                : weeksOfService != null
                        && weeksOfService.days().contains(date.getDayOfWeek())
                        && !date.isBefore(weeksOfService.first())
                        && !date.isAfter(weeksOfService.last());
    }

    /** Every service as a kind of day, by its id. Each is named after its weekdays. */
    Map<String, Day> kindsOfDay() {
        Map<String, Set<LocalDate>> leftOut = new HashMap<>();
        Map<String, Set<LocalDate>> added = new LinkedHashMap<>();
        exceptions.forEach((date, services) -> services.forEach((service, runs) -> (runs ? added : leftOut)
                .computeIfAbsent(service, any -> new HashSet<>())
                .add(date)));
        Map<String, Day> days = new LinkedHashMap<>();
        weeks.forEach((service, weeksOfService) -> days.put(
                service,
                weeksOfService.last().isBefore(weeksOfService.first())
                        ? Day.on(service, Set.of())
                        : Day.on(service, weeksOfService.days())
                                .withValidity(weeksOfService.first(), weeksOfService.last())));
        added.keySet().forEach(service -> days.putIfAbsent(service, Day.on(service, Set.of())));
        days.replaceAll((service, day) ->
                day.withExceptions(leftOut.getOrDefault(service, Set.of()), added.getOrDefault(service, Set.of())));
        days.replaceAll((service, day) ->
                day.weekdays().isEmpty() && !day.also().isEmpty() ? day.withName(DayGroup.usualName(day)) : day);
        days.keySet().removeIf(String::isBlank);
        return days;
    }

    private Stream<LocalDate> named() {
        return Stream.concat(
                weeks.values().stream()
                        .flatMap(weeksOfService -> Stream.of(weeksOfService.first(), weeksOfService.last())),
                exceptions.keySet().stream());
    }

    /** {@code 2007-01-01 to 2010-12-31}. */
    String validity() {
        return named().min(LocalDate::compareTo).orElseThrow() + " to "
                + named().max(LocalDate::compareTo).orElseThrow();
    }

    /** The weekday with the most trips, a midweek one among equals; a weekend day only if no weekday has any. */
    LocalDate busiest(Map<String, Long> trips) {
        Map<LocalDate, Long> counts = new TreeMap<>();
        // The service can change only on a date that the calendar names. So it is enough to look at the week after
        // each such date.
        named().distinct()
                .sorted()
                .limit(DAYS_SEARCHED)
                .flatMap(date -> date.datesUntil(date.plusDays(8)))
                .forEach(date -> counts.computeIfAbsent(
                        date,
                        newDate -> trips.entrySet().stream()
                                .filter(service -> runs(service.getKey(), newDate))
                                .mapToLong(Map.Entry::getValue)
                                .sum()));
        return Collections.max(
                        counts.entrySet(),
                        Comparator.comparing((Map.Entry<LocalDate, Long> day) -> day.getValue() > 0
                                        && day.getKey().getDayOfWeek().getValue() <= 5)
                                .thenComparing(Map.Entry::getValue)
                                .thenComparing(day -> day.getKey().getDayOfWeek() == DayOfWeek.WEDNESDAY))
                .getKey();
    }
}
