package org.eigenrail.ui.kit;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.apiguardian.api.API;
import org.eigenrail.io.FileNames;
import org.eigenrail.network.Words;
import org.jspecify.annotations.Nullable;

/** Asks for the names of files, in the system's own dialogs. Where FlatLaf has none for the system, it shows Swing's. */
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

    private SystemFileChooser chooser(String title) {
        SystemFileChooser chooser = new SystemFileChooser(folder);
        chooser.setDialogTitle(title);
        return chooser;
    }

    private static SystemFileChooser.FileNameExtensionFilter filter(FileNameExtensionFilter kind) {
        return new SystemFileChooser.FileNameExtensionFilter(kind.getDescription(), kind.getExtensions());
    }

    public Optional<Path> open(String title, FileNameExtensionFilter kind) {
        SystemFileChooser chooser = chooser(title);
        chooser.setFileFilter(filter(kind));
        return chosen(chooser, chooser.showOpenDialog(parent));
    }

    /** No system's dialog offers both, so a folder is chosen by one of its text files. */
    public Optional<Path> openFileOrFolder(String title, FileNameExtensionFilter kind) {
        String[] extensions =
                Stream.concat(Stream.of(kind.getExtensions()), Stream.of("txt")).toArray(String[]::new);
        return open(title, new FileNameExtensionFilter(kind.getDescription(), extensions))
                .map(file -> FileNames.extension(file).equals("txt")
                        ? file.toAbsolutePath().getParent()
                        : file);
    }

    /** Asks for a folder. The dialog can make a new one. */
    @API(status = INTERNAL)
    public Optional<Path> folder(String title) {
        SystemFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(SystemFileChooser.DIRECTORIES_ONLY);
        return chosen(chooser, chooser.showOpenDialog(parent));
    }

    /** The text without the characters that some system bans from the name of a file. */
    @API(status = INTERNAL)
    public static String asFileName(String text) {
        return text.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "").strip();
    }

    /** A name without one of the kinds' extensions gets that of the chosen kind. Overwriting is confirmed. */
    public Optional<Path> save(String title, String name, List<FileNameExtensionFilter> kinds) {
        SystemFileChooser chooser = chooser(title);
        chooser.setAcceptAllFileFilterUsed(false);
        kinds.forEach(kind -> chooser.addChoosableFileFilter(filter(kind)));
        chooser.putPlatformProperty(
                SystemFileChooser.WINDOWS_DEFAULT_EXTENSION, kinds.get(0).getExtensions()[0]);
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), asFileName(name)));
        return chosen(chooser, chooser.showSaveDialog(parent)).flatMap(typed -> {
            if (kinds.stream().anyMatch(kind -> List.of(kind.getExtensions()).contains(FileNames.extension(typed)))) {
                return Optional.of(typed);
            }
            String[] extensions = chooser.getFileFilter() instanceof SystemFileChooser.FileNameExtensionFilter kind
                    ? kind.getExtensions()
                    : kinds.get(0).getExtensions();
            // The dialog has asked only about the name as it was typed.
            return Optional.of(typed.resolveSibling(typed.getFileName() + "." + extensions[0]))
                    .filter(file -> !Files.exists(file) || mayReplace(title, file));
        });
    }

    private boolean mayReplace(String title, Path file) {
        String question = Words.quote(String.valueOf(file.getFileName())) + " exists already. Replace it?";
        return JOptionPane.showConfirmDialog(parent, question, title, JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }

    private Optional<Path> chosen(SystemFileChooser chooser, int outcome) {
        if (outcome != SystemFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getSelectedFile().getParentFile();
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
