package org.eigenrail.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JEditorPane;
import org.eigenrail.io.NetworkFiles;
import org.eigenrail.ui.help.Manual;
import org.junit.jupiter.api.Test;

class ManualTest extends WindowFixture {
    @Test
    void everyPageIsListedAndEveryLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            assertThat(files.filter(Files::isRegularFile).map(NetworkFiles::stem))
                    .containsExactlyInAnyOrderElementsOf(Manual.PAGES);
        }
        for (String page : Manual.PAGES) {
            Pattern.compile("\\]\\(([\\w/]+\\.\\w+)#?([\\w-]*)\\)")
                    .matcher(Manual.markdown(page))
                    .results()
                    .forEach(link -> {
                        assertThat(Path.of("docs", link.group(1))).exists();
                        if (!link.group(2).isEmpty()) {
                            assertThat(Manual.markdown(link.group(1).replace(".md", ""))
                                            .lines()
                                            .filter(line -> line.startsWith("#"))
                                            .map(line -> Manual.anchor(line.replaceFirst("#+ ", ""))))
                                    .contains(link.group(2));
                        }
                    });
        }
    }

    @Test
    void helpOpensTheManual() {
        menu("Help", "Manual");
        await(
                () -> all("Manual page", JEditorPane.class).stream()
                        .anyMatch(page -> page.getText().contains("A first timetable")),
                true);
    }
}
