package org.eigenrail.ui.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Dimension;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.io.gtfs.FeedOptions;
import org.eigenrail.io.table.ColumnChoice;
import org.eigenrail.io.table.NamedColumns;
import org.eigenrail.network.Unit;

/** What the program remembers between starts. */
@API(status = INTERNAL)
public final class Settings {
    private static final int MOST_RECENT = 10;

    private final Preferences store;

    private final Path folder;

    public Settings(Preferences store, Path folder) {
        this.store = store;
        this.folder = folder;
    }

    /** Where this system keeps a program's own files. */
    public static Path usualFolder() {
        Path home = Path.of(System.getProperty("user.home"));
        String named = System.getenv(SystemInfo.isWindows ? "LOCALAPPDATA" : "XDG_STATE_HOME");
        Path base = named != null && !named.isBlank()
                ? Path.of(named)
                : home.resolve(SystemInfo.isMacOS ? "Library/Application Support" : ".local/state");
        return base.resolve("eigenrail");
    }

    /** For the copies of unsaved work, and the log. */
    public Path folder() {
        return folder;
    }

    public boolean isDark() {
        return store.getBoolean("dark", false);
    }

    public void setDark(boolean dark) {
        store.putBoolean("dark", dark);
    }

    /** The newest first. */
    public List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> store.get("recent" + i, ""))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .toList();
    }

    /** Remembers a file, and the choices with which it was read. */
    void remember(Path file, ReadOptions options) {
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        for (int i = 0; i < files.size(); i++) {
            store.put("recent" + i, files.get(i).toString());
        }
        store.put("unit", Objects.toString(options.unit(), ""));
        store.put("twoWay", Objects.toString(options.twoWay(), ""));
        store.put(
                "stations",
                Optional.ofNullable(options.stations())
                        .map(path -> path.toAbsolutePath().toString())
                        .orElse(""));
        store.put("encoding", Objects.toString(options.encoding(), ""));
        store.put("columns", Objects.toString(options.columns(), ""));
        store.put("columnNames", NamedColumns.format(options.columnNames()));
        store.put(
                "demand",
                Optional.ofNullable(options.demand())
                        .map(path -> path.toAbsolutePath().toString())
                        .orElse(""));
    }

    /** The choices with which the newest file was read. */
    public ReadOptions lastOptions() {
        return new ReadOptions(
                text("unit").flatMap(Unit::named).orElse(null),
                text("twoWay").map(Boolean::valueOf).orElse(null),
                text("stations").map(Path::of).filter(Files::exists).orElse(null),
                text("encoding").map(Charset::forName).orElse(null),
                text("columns").map(ColumnChoice::parse).orElse(null),
                FeedOptions.NONE,
                text("demand").map(Path::of).filter(Files::exists).orElse(null),
                text("columnNames").map(NamedColumns::parse).orElse(Map.of()));
    }

    private Optional<String> text(String key) {
        return Optional.of(store.get(key, "")).filter(text -> !text.isEmpty());
    }

    /** The size of the window when it was last closed. */
    public Optional<Dimension> windowSize() {
        return Optional.of(new Dimension(store.getInt("width", 0), store.getInt("height", 0)))
                .filter(size -> size.width > 0 && size.height > 0);
    }

    public void setWindowSize(Dimension size) {
        store.putInt("width", size.width);
        store.putInt("height", size.height);
    }
}
