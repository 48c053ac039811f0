package org.eigenrail.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.eigenrail.io.FileProblem;
import org.eigenrail.io.Loaded;
import org.eigenrail.io.NetworkFiles;
import org.eigenrail.io.Note;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.io.Samples;
import org.eigenrail.network.Network;
import org.eigenrail.network.Station;
import org.eigenrail.network.StationEdits;
import org.eigenrail.network.Unit;
import org.eigenrail.network.Words;
import org.eigenrail.report.map.layout.Arrangement;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.FileDialogs;
import org.eigenrail.ui.kit.Notice;
import org.eigenrail.ui.kit.Work;
import org.eigenrail.ui.state.Selection;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** Which file the network came from, whether it has changed since, and opening and saving. */
final class OpenFile {
    private static final FileNameExtensionFilter NETWORKS =
            new FileNameExtensionFilter("Eigenrail networks", NetworkFiles.EXTENSION);
    private static final FileNameExtensionFilter TABLES = new FileNameExtensionFilter("Tables", "csv", "tsv", "txt");
    private static final FileNameExtensionFilter READABLE = new FileNameExtensionFilter(
            "Networks, route tables and matrices",
            NetworkFiles.EXTENSION,
            "csv",
            "tsv",
            "txt",
            "sce",
            "m",
            "py",
            "tex");

    private final JFrame window;
    private final Workspace workspace;
    private final Settings settings;
    private final Work work;
    private final ReadingNotes notes;
    private final FileDialogs dialogs;
    private final Act rightSize;
    private final Notice laidOutNote = new Notice(
            "info",
            null,
            "The stations were laid out automatically.",
            List.of(new Act("Import their positions…", this::choosePositions)));

    /** Where Save writes; null for a new network, a sample or a table. */
    private @Nullable Path home;

    private Network saved = Network.EMPTY;

    OpenFile(JFrame window, Workspace workspace, Settings settings, Work work, ReadingNotes notes, Act rightSize) {
        this.rightSize = rightSize;
        this.window = window;
        this.workspace = workspace;
        this.settings = settings;
        this.work = work;
        this.notes = notes;
        dialogs = new FileDialogs(window);
        workspace.edited.listen(this::entitle);
        entitle();
    }

    Settings settings() {
        return settings;
    }

    private String name() {
        return home != null
                ? NetworkFiles.stem(home)
                : workspace.network().name().isBlank()
                        ? "Untitled"
                        : Words.oneLine(workspace.network().name());
    }

    private boolean isChanged() {
        return !workspace.network().equals(saved);
    }

    private void entitle() {
        window.setTitle((isChanged() ? "*" : "") + name() + " – Eigenrail");
        window.getRootPane().putClientProperty("Window.documentModified", isChanged());
    }

    /** Asks about unsaved changes; false if the user cancels, or saving them fails. */
    boolean mayReplace() {
        if (!isChanged()) {
            return true;
        }
        String[] options = {"Save", "Don't Save", "Cancel"};
        int choice = JOptionPane.showOptionDialog(
                window,
                "Save the changes to " + Words.quote(name()) + "?",
                "Unsaved Changes",
                JOptionPane.YES_NO_CANCEL_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                options,
                options[0]);
        return choice == 1 || (choice == 0 && save());
    }

    private boolean replace(Network network, @Nullable Path file) {
        if (!mayReplace()) {
            return false;
        }
        work.stop();
        home = file;
        saved = network;
        notes.display(List.of());
        workspace.open(network);
        return true;
    }

    /** Opens a network that has no file yet. */
    void openUnsaved(Network network) {
        replace(network, null);
    }

    void openEmpty() {
        replace(Network.EMPTY, null);
    }

    void openSample(Samples.Sample sample) {
        replace(sample.load(), null);
    }

    void chooseAndOpen() {
        dialogs.open("Open", READABLE).ifPresent(file -> openAll(List.of(file)));
    }

    /** Opens a network, a table of station positions for the open one, or one of each. */
    void openAll(List<Path> files) {
        work.start(
                "Opening",
                progress -> files.stream().collect(Collectors.partitioningBy(NetworkFiles::holdsPositions)),
                sorted -> {
                    Path positions = sorted.getOrDefault(true, List.of()).stream()
                            .findFirst()
                            .orElse(null);
                    List<Path> networks = sorted.getOrDefault(false, List.of());
                    if (!networks.isEmpty()) {
                        open(networks.get(0), ReadOptions.NONE.withStations(positions));
                    } else if (positions != null) {
                        importPositions(positions);
                    }
                },
                this::couldNotOpen);
    }

    /** The file is read before anything is given up for it, so a bad one leaves the open network as it was. */
    void open(Path file, ReadOptions options) {
        work.start(
                "Opening",
                progress -> laidOut(NetworkFiles.read(file, options)),
                loaded -> {
                    boolean own = NetworkFiles.extension(file).equals(NetworkFiles.EXTENSION);
                    if (replace(loaded.network(), own ? file : null)) {
                        settings.remember(file, options);
                        dialogs.startBeside(file);
                        List<Notice> notices = new ArrayList<>(loaded.notes().stream()
                                .map(note -> notice(note, file, options))
                                .toList());
                        if (!own && options.stations() == null) {
                            notices.add(laidOutNote);
                        }
                        notes.display(notices);
                    }
                },
                this::couldNotOpen);
    }

    private void couldNotOpen(String why) {
        dialogs.complain("Cannot Open the File", why);
    }

    private static Loaded laidOut(Loaded loaded) {
        return new Loaded(Arrangement.complete(loaded.network()), loaded.notes());
    }

    private Notice notice(Note note, Path file, ReadOptions options) {
        Map<String, ReadOptions> others = new LinkedHashMap<>();
        switch (note.kind()) {
            case READ_TWO_WAY -> others.put("Read them one way", options.withTwoWay(false));
            case STRANDED_BY_ONE_WAY -> others.put("Read them two-way", options.withTwoWay(true));
            case ASSUMED_UNIT -> {
                others.put("Read as seconds", options.withUnit(Unit.SECONDS));
                others.put("as hours", options.withUnit(Unit.HOURS));
            }
            case ASSUMED_VEHICLES -> {
                return new Notice("info", null, note.text(), List.of(rightSize));
            }
            case GUESSED_ENCODING, OTHER -> {}
        }
        return new Notice(
                "info",
                null,
                note.text(),
                others.entrySet().stream()
                        .map(other -> new Act(other.getKey(), () -> open(file, other.getValue())))
                        .toList());
    }

    void choosePositions() {
        dialogs.open("Import Station Positions", TABLES).ifPresent(this::importPositions);
    }

    private void importPositions(Path file) {
        Network network = workspace.network();
        work.start(
                "Placing stations",
                progress -> {
                    Loaded placed = NetworkFiles.readPositions(file, network, ReadOptions.NONE);
                    boolean onEarth =
                            placed.network().stations().stream().anyMatch(station -> station.position() == null);
                    return new Loaded(
                            onEarth
                                    ? StationEdits.place("Arrange", Arrangement.of(placed.network()))
                                            .apply(placed.network())
                                    : placed.network(),
                            placed.notes());
                },
                loaded -> {
                    Network placed = loaded.network();
                    workspace.apply(StationEdits.change(
                            "Import Positions",
                            placed.stations().stream().map(Station::id).collect(Collectors.toSet()),
                            station -> station.withPosition(
                                            placed.station(station.id()).position())
                                    .withLocation(placed.station(station.id()).location())));
                    workspace.reveal(Selection.NONE);
                    workspace.rearranged.fire();
                    notes.replace(
                            laidOutNote,
                            loaded.notes().stream()
                                    .map(note -> new Notice("info", null, note.text(), List.of()))
                                    .toList());
                },
                this::couldNotOpen);
    }

    boolean save() {
        return home == null ? saveAs() : saveTo(home);
    }

    boolean saveAs() {
        return dialogs.save("Save As", name(), List.of(NETWORKS))
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        if (!write(file)) {
            return false;
        }
        home = file;
        saved = workspace.network();
        settings.remember(file, ReadOptions.NONE);
        entitle();
        return true;
    }

    void exportRoutes() {
        dialogs.save(
                        "Export Route Table",
                        name(),
                        List.of(
                                new FileNameExtensionFilter("CSV table", "csv"),
                                new FileNameExtensionFilter("Tab-separated table", "tsv")))
                .ifPresent(this::write);
    }

    private boolean write(Path file) {
        try {
            workspace.remark(NetworkFiles.write(file, workspace.network()).stream()
                    .map(Note::text)
                    .collect(Collectors.joining(" ")));
            return true;
        } catch (FileProblem problem) {
            dialogs.complain("Cannot Save the File", problem.getMessage());
            return false;
        }
    }
}
