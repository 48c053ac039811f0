package org.eigenrail.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.SwingUtilities;
import org.eigenrail.io.ReadOptions;
import org.eigenrail.network.Refusal;
import org.eigenrail.ui.files.Settings;
import org.eigenrail.ui.help.HelpDialogs;
import org.eigenrail.ui.kit.Look;
import org.eigenrail.ui.window.CrashLog;
import org.eigenrail.ui.window.MainWindow;

/** Starts the window. */
public final class Application {
    private Application() {}

    /** Opens the window on a file; with none, on the last file, or at first on a sample. */
    public static void open(String version, Optional<Path> file, ReadOptions options) {
        System.setProperty("apple.awt.application.name", "Eigenrail");
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        // The file dialogs on Linux use GTK 3, and hang if Java has loaded GTK 2, as merely asking for its Desktop can.
        System.setProperty("jdk.gtk.version", "3");
        WarmUp.startLoadingFonts();
        try {
            if (GraphicsEnvironment.isHeadless()
                    || GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length == 0) {
                throw noDisplay();
            }
        } catch (AWTError | UnsatisfiedLinkError unreachable) {
            throw noDisplay();
        }
        SwingUtilities.invokeLater(() -> {
            Settings settings = new Settings(Preferences.userRoot().node("org/eigenrail"), Settings.usualFolder());
            Look.install(settings.isDark());
            MainWindow window = new MainWindow(version, settings);
            Thread.setDefaultUncaughtExceptionHandler(CrashLog.handler(settings.folder(), window.workspace()));
            if (SystemInfo.isMacOS && Desktop.isDesktopSupported()) {
                Desktop.getDesktop().setQuitHandler((event, response) -> window.answerQuitRequest(response));
                Desktop.getDesktop().setAboutHandler(event -> HelpDialogs.about(window, version));
                // macOS names a double-clicked file by an event, and not as an argument.
                Desktop.getDesktop()
                        .setOpenFileHandler(event -> window.openAll(
                                event.getFiles().stream().map(File::toPath).toList()));
            }
            window.start(file, options);
        });
        WarmUp.rehearse();
    }

    private static Refusal noDisplay() {
        return new Refusal(
                "There is no display for the window. Run it on a desktop, or use a command; see: eigenrail --help");
    }
}
