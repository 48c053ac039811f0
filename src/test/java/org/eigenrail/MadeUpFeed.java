package org.eigenrail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Clock;

/** Builds a small GTFS feed. Its stops are the letters A to H, two kilometres apart on a row, and its service "w" runs from Monday to Friday. */
public final class MadeUpFeed {
    public final Map<String, String> tables = new TreeMap<>();
    private int trips;

    public MadeUpFeed() {
        tables.put(
                "agency.txt", "agency_name,agency_url,agency_timezone\nTreeline,https://example.com,Europe/London\n");
        tables.put(
                "calendar.txt",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\nw,1,1,1,1,1,0,0,20270104,20270331\n");
        tables.put("routes.txt", "route_id,route_short_name,route_type\n1,1,3\n2,2,3\n3,3,0\n");
        tables.put("trips.txt", "route_id,service_id,trip_id,trip_headsign,block_id\n");
        tables.put(
                "stop_times.txt",
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type\n");
        tables.put("stops.txt", "stop_id,stop_name,stop_lat,stop_lon\n");
        List<String> names = List.of("Alder", "Birch", "Cedar", "Damson", "Elm", "Fir", "Gorse", "Hazel");
        IntStream.range(0, names.size())
                .forEach(i ->
                        add("stops.txt", names.get(i).charAt(0) + "," + names.get(i) + ",50," + (400 + 3 * i) / 100.0));
    }

    public MadeUpFeed add(String table, String row) {
        tables.merge(table, row + "\n", String::concat);
        return this;
    }

    /** Calls are written as {@code A 0, B 10/11, C 25 closed}, in minutes from the start; nobody gets on or off at a closed one. */
    public MadeUpFeed trip(String route, String service, long startMinute, String calls, String block) {
        String id = "t" + ++trips;
        String[] each = calls.split(", ", -1);
        add("trips.txt", String.join(",", route, service, id, "To " + each[each.length - 1].charAt(0), block));
        for (int i = 0; i < each.length; i++) {
            String[] words = each[i].split(" ", -1);
            List<String> times = Arrays.stream(words[1].split("/", -1))
                    .map(minutes ->
                            Clock.format(Fraction.of((startMinute + Long.parseLong(minutes)) * Networks.MINUTE), true))
                    .toList();
            add(
                    "stop_times.txt",
                    String.join(
                            ",",
                            id,
                            times.get(0),
                            times.get(times.size() - 1),
                            words[0],
                            Integer.toString(i),
                            words.length > 2 ? "1,1" : "0,0"));
        }
        return this;
    }

    /** Trips on weekdays, from so many minutes past ten until two. */
    public MadeUpFeed every(int minutes, int pastTen, String route, String calls) {
        IntStream.iterate(600 + pastTen, start -> start < 840, start -> start + minutes)
                .forEach(start -> trip(route, "w", start, calls, ""));
        return this;
    }

    public byte[] zipped() throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        tables.forEach((name, text) -> entries.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return zip(entries);
    }

    public static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public Path write(Path folder) throws IOException {
        return Files.write(folder.resolve("made-up.zip"), zipped());
    }

    /** Lines with branches, short workings, rings, gaps, late trips, repeated trips and overlapping services. */
    public static MadeUpFeed random(long seed) {
        Random random = new Random(seed);
        MadeUpFeed feed = new MadeUpFeed()
                .add("calendar.txt", "s,0,0,0,0,1,1,1,20270111,20270228")
                .add("stops.txt", "A2,Alder,50,4.001")
                .add(
                        "calendar_dates.txt",
                        "service_id,date,exception_type\nw,20270113,2\ns,20270113,1\nx,20270120,1\nx,20270123,1")
                .add(
                        "transfers.txt",
                        "from_stop_id,to_stop_id,transfer_type,min_transfer_time\nB,B,1,\nC,C,2,120\nA,A2,2,60");
        for (int pattern = 0, patterns = 1 + random.nextInt(5); pattern < patterns; pattern++) {
            String route = Integer.toString(1 + random.nextInt(3));
            List<String> stops = new ArrayList<>(List.of("A", "A2", "B", "C", "D", "E", "F", "G", "H"));
            Collections.shuffle(stops.subList(2 * random.nextInt(2), stops.size()), random);
            List<String> way = new ArrayList<>(stops.subList(0, 3 + random.nextInt(5)));
            if (random.nextInt(4) == 0) {
                way.add(way.get(random.nextInt(2)));
            }
            int interval = List.of(7, 15, 20, 30, 60, 150).get(random.nextInt(6));
            for (int direction = 0, directions = random.nextInt(5) == 0 ? 1 : 2; direction < directions; direction++) {
                feed.addDirection(route, way, interval, random);
                Collections.reverse(way);
            }
        }
        if (random.nextBoolean()) {
            feed.add("frequencies.txt", "trip_id,start_time,end_time,headway_secs\nt1,05:00:00,07:00:00,450");
        }
        return feed;
    }

    private void addDirection(String route, List<String> way, int interval, Random random) {
        long timesSeed = random.nextLong();
        int first = random.nextInt(interval);
        for (String service : List.of("w", "s", "x")) {
            int step = interval * (service.equals("w") ? 1 : 1 + random.nextInt(3));
            for (int start = first + (random.nextBoolean() ? 0 : 420), end = 800 + random.nextInt(800);
                    start < end;
                    start += step) {
                int oddity = random.nextInt(16);
                if (oddity > 0) {
                    String calls = calls(
                            oddity == 1 ? way.subList(1, way.size()) : way,
                            new Random(oddity == 2 ? random.nextLong() : timesSeed));
                    for (int copy = oddity == 3 ? 0 : 1; copy < 2; copy++) {
                        trip(route, service, start + (oddity == 4 ? random.nextInt(9) : 0), calls, "");
                    }
                }
            }
        }
    }

    private static String calls(List<String> way, Random random) {
        List<String> calls = new ArrayList<>();
        int minute = 0;
        for (String stop : way) {
            int leaves = minute + random.nextInt(4) / 2 * 2;
            calls.add(stop + " " + minute + "/" + leaves + (random.nextInt(9) == 0 ? " closed" : ""));
            minute = leaves + random.nextInt(9);
        }
        return String.join(", ", calls);
    }
}
