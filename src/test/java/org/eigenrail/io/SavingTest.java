package org.eigenrail.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    @TempDir
    Path folder;

    private static void save(Path file, String text) throws FileProblem {
        AtomicFile.writeText(file, out -> out.write(text));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksKeepPointingAtTheFile() throws IOException, FileProblem {
        Path file = Files.writeString(folder.resolve("file"), "the old, longer text");
        Path hard = Files.createLink(folder.resolve("hard"), file);
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), file);
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("later"));
        save(soft, "new");
        save(dangling, "made");
        assertThat(List.of(file, hard, soft))
                .allSatisfy(name -> assertThat(name).hasContent("new"));
        assertThat(List.of(soft, dangling)).allMatch(Files::isSymbolicLink);
        assertThat(folder.resolve("later")).hasContent("made");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theOwnerGroupAndPermissionsStay() throws IOException, FileProblem {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setAttribute(file, "unix:mode", 0640);
        // Only root can give a file away. For other users this checks the permissions alone.
        if (System.getProperty("user.name").equals("root")) {
            Files.setAttribute(file, "unix:uid", 4321);
            Files.setAttribute(file, "unix:gid", 1234);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        save(file, "new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    }

    @Test
    void aFileThatIsHeldIsTriedAgainAndThenNamed() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        FileReplacement.patiently(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        });
        assertThat(tries).hasValue(3);
        IOException failure = catchThrowableOfType(
                IOException.class,
                () -> FileReplacement.patiently(() -> {
                    throw new FileSystemException("held");
                }));
        assertThat(FileProblem.of(folder.resolve("file"), failure, true)).hasMessageContaining("Close it");
    }
}
