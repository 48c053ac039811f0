package org.eigenrail.ui.kit;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.apiguardian.api.API;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** Asks for the names of files. */
public final class FileDialogs {
    private final Component parent;
    private @Nullable File folder;

    public FileDialogs(Component parent) {
        this.parent = parent;
    }

    /** The next dialog starts in this file's folder. */
    public void startBeside(Path file) {
        folder = file.toAbsolutePath().toFile().getParentFile();
    }

    public Optional<Path> open(String title, FileNameExtensionFilter kind) {
        return open(title, kind, JFileChooser.FILES_ONLY);
    }

    public Optional<Path> openFileOrFolder(String title, FileNameExtensionFilter kind) {
        return open(title, kind, JFileChooser.FILES_AND_DIRECTORIES);
    }

    private Optional<Path> open(String title, FileNameExtensionFilter kind, int selectable) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setFileSelectionMode(selectable);
        chooser.setDialogTitle(title);
        chooser.setFileFilter(kind);
        return chosen(chooser, chooser.showOpenDialog(parent));
    }

    /** A name without one of the kinds' extensions gets that of the chosen kind. Overwriting is confirmed. */
    public Optional<Path> save(String title, String name, List<FileNameExtensionFilter> kinds) {
        JFileChooser chooser = new JFileChooser(folder) {
            @Override
            public void approveSelection() {
                File typed = getSelectedFile();
                File file = kinds.stream().anyMatch(kind -> kind.accept(typed))
                        ? typed
                        : new File(
                                typed.getPath() + "." + ((FileNameExtensionFilter) getFileFilter()).getExtensions()[0]);
                if (!file.exists()
                        || JOptionPane.showConfirmDialog(
                                        this,
                                        Words.quote(file.getName()) + " exists already. Replace it?",
                                        title,
                                        JOptionPane.YES_NO_OPTION)
                                == JOptionPane.YES_OPTION) {
                    setSelectedFile(file);
                    super.approveSelection();
                }
            }
        };
        chooser.setDialogTitle(title);
        chooser.setAcceptAllFileFilterUsed(false);
        kinds.forEach(chooser::addChoosableFileFilter);
        chooser.setSelectedFile(
                new File(name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "").strip()));
        return chosen(chooser, chooser.showSaveDialog(parent));
    }

    /** Asks for a folder to write into, which need not exist yet. */
    @API(status = INTERNAL)
    public Optional<Path> folder(String title, String name) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        chooser.setDialogTitle(title);
        chooser.setSelectedFile(new File(
                chooser.getCurrentDirectory(),
                name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "").strip()));
        return chosen(chooser, chooser.showSaveDialog(parent));
    }

    private Optional<Path> chosen(JFileChooser chooser, int outcome) {
        if (outcome != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getCurrentDirectory();
        try {
            return Optional.of(chooser.getSelectedFile().toPath());
        } catch (InvalidPathException invalid) {
            complain("Not a File Name", invalid.getReason() + ". Choose another name.");
            return Optional.empty();
        }
    }

    /** Tells of a file that could not be read or written; an empty message, which means cancelled, is passed over. */
    public void complain(String title, String message) {
        show(title, message, JOptionPane.ERROR_MESSAGE);
    }

    /** Tells what was assumed or left out in reading a file; an empty message is passed over. */
    @API(status = INTERNAL)
    public void tell(String title, String message) {
        show(title, message, JOptionPane.INFORMATION_MESSAGE);
    }

    private void show(String title, String message, int kind) {
        if (!message.isEmpty()) {
            Prose text = Look.named(new Prose(message), "Complaint").wrappedAt(UIScale.scale(460));
            text.setFocusable(true);
            JOptionPane.showMessageDialog(parent, text, title, kind);
        }
    }
}
