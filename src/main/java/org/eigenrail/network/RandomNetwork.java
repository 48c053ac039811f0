package org.eigenrail.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A connected network of two-way routes with one vehicle each, and travel times drawn from a distribution. */
public enum RandomNetwork {
    UNIFORM,
    GAMMA,
    EXPONENTIAL,
    POISSON;

    public static final int MOST_STATIONS = 2000;
    public static final int LONGEST_MEAN = 300;

    private static final double SPACING = 190;

    /** In minutes. Uniform runs from half the mean to one and a half times it, and gamma has shape 2. */
    double draw(double mean, Random random) {
        return switch (this) {
            case UNIFORM -> mean * (0.5 + random.nextDouble());
            case GAMMA -> mean * (random.nextExponential() + random.nextExponential()) / 2;
            case EXPONENTIAL -> mean * random.nextExponential();
            case POISSON -> {
                int events = 0;
                for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
                    events++;
                }
                yield events;
            }
        };
    }

    /** Stations lie on a shaken grid. Each joins an earlier neighbour, and {@code loops} more links close circuits. */
    public Network create(int size, int loops, double meanMinutes, long seed) {
        Random random = new Random(seed);
        int columns = (int) Math.ceil(Math.sqrt(2.0 * size));
        List<Station> stations = new ArrayList<>();
        List<List<Integer>> links = new ArrayList<>();
        List<List<Integer>> spare = new ArrayList<>();
        for (int s = 0; s < size; s++) {
            int row = s / columns;
            stations.add(Station.of("S" + (s + 1))
                    .withPosition(new Position(
                            SPACING * (s % columns) + 10 * random.nextInt(5), SPACING * row + 10 * random.nextInt(5))));
            List<List<Integer>> options = new ArrayList<>();
            if (s % columns > 0) {
                options.add(List.of(s - 1, s));
            }
            if (row > 0) {
                options.add(List.of(s - columns, s));
            }
            if (!options.isEmpty()) {
                links.add(options.remove(random.nextInt(options.size())));
                spare.addAll(options);
            }
        }
        if (loops > spare.size()) {
            throw new Refusal(Words.count(size, "station") + " on a grid have room for "
                    + Words.count(spare.size(), "extra link") + ". Ask for fewer, or for more stations.");
        }
        Collections.shuffle(spare, random);
        links.addAll(spare.subList(0, loops));
        List<Route> routes = new ArrayList<>();
        for (List<Integer> link : links) {
            long time = Math.max(1, Math.round(10 * draw(meanMinutes, random))) * Unit.MINUTES.millis() / 10;
            String a = stations.get(link.get(0)).id();
            String b = stations.get(link.get(1)).id();
            routes.add(Route.of(a + ">" + b, a, b, time, 1));
            routes.add(Route.of(b + ">" + a, b, a, time, 1));
        }
        return Network.EMPTY.toBuilder()
                .name("Random network " + seed)
                .description("Travel times are " + this + ", with a mean of "
                        + Unit.MINUTES.words(Math.round(meanMinutes * 60_000)) + ". The seed is " + seed + ".")
                .stations(stations)
                .routes(routes)
                .build();
    }

    @Override
    public String toString() {
        return this == POISSON ? "Poisson" : name().toLowerCase(Locale.ROOT);
    }
}
