package org.eigenrail.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.util.List;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.io.Samples;
import org.eigenrail.ui.kit.Act;

/** The commands of the File and Samples menus. */
final class FileActs {
    final Act create;
    final Act fromMatrix;
    final Act random;
    final Act open;
    final Act save;
    final Act saveAs;
    final List<Act> exchange;
    final Act quit;
    final List<Act> samples;
    private final OpenFile file;

    FileActs(OpenFile file, Runnable startMatrix, Runnable askRandom, Runnable quitting) {
        random = new Act("New Random Network…", askRandom);
        fromMatrix = new Act("New from Matrix", startMatrix).key("menu shift N");
        this.file = file;
        create = new Act("New", file::openEmpty).key("menu N");
        open = new Act("Open…", file::chooseAndOpen).key("menu O").icon("open");
        save = new Act("Save", file::save).key("menu S").icon("save");
        saveAs = new Act("Save As…", file::saveAs).key("menu shift S");
        exchange = List.of(
                new Act("Import Station Positions…", file::choosePositions),
                new Act("Export Route Table…", file::exportRoutes));
        quit = new Act(SystemInfo.isWindows ? "Exit" : "Quit", quitting).key("menu Q");
        samples = Samples.ALL.stream()
                .map(sample -> new Act(sample.title(), () -> file.openSample(sample)))
                .toList();
    }

    List<Act> recent() {
        return file.settings().recentFiles().stream()
                .map(path ->
                        new Act(path.getFileName() + "   " + path.getParent(), () -> file.open(path, ReadOptions.NONE)))
                .toList();
    }
}
