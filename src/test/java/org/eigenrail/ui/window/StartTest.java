package org.eigenrail.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Desktop;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.SwingUtilities;
import org.eigenrail.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class StartTest extends WindowFixture {
    /** Starts the program, and prints the libraries that its process has loaded. */
    static final class Started {
        private Started() {}

        public static void main(String[] args) throws IOException, InterruptedException, InvocationTargetException {
            Main.main(args);
            SwingUtilities.invokeAndWait(() -> System.out.println("Desktop: " + Desktop.isDesktopSupported()));
            System.out.println(Files.readString(Path.of("/proc/self/maps")));
            Runtime.getRuntime().halt(0);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void gtk2IsNeverLoadedSinceTheFileDialogsWouldHang() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.util.prefs.userRoot=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Started.class.getName());
        builder.environment().put("XDG_STATE_HOME", folder.toString());
        TestDisplay.name().ifPresent(name -> builder.environment().put("DISPLAY", name));
        assertThat(new String(
                        builder.redirectErrorStream(true)
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        StandardCharsets.UTF_8))
                .contains("libawt_xawt")
                .doesNotContain("libgtk-x11-2.0");
    }
}
