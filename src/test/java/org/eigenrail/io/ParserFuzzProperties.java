package org.eigenrail.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eigenrail.Networks;
import org.eigenrail.analysis.Analysis;

/** A damaged file ends in a network or in a {@link FileProblem}, and never in another exception. */
class ParserFuzzProperties {
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\t",
            "[",
            "]",
            "{",
            "}",
            ":",
            "-",
            "0",
            "/",
            ".",
            "\\",
            "'",
            " ",
            "e",
            "%",
            "ε",
            "\ud83d",
            "null",
            "99999999999999999999",
            "1e999999999",
            "1/0",
            "-1",
            "\"\"",
            "[]",
            "2147483647",
            "NaN");

    private static String damaged(String text, Random random) {
        StringBuilder out = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !out.isEmpty(); edits--) {
            int at = random.nextInt(out.length());
            int end = Math.min(out.length(), at + random.nextInt(random.nextInt(8) == 0 ? 60 : 3));
            out.replace(at, end, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return out.toString();
    }

    private static void read(Path file) throws IOException {
        try {
            assertThat(Analysis.of(NetworkFiles.read(file, ReadOptions.NONE).network())
                            .problems())
                    .allMatch(problem -> !problem.text().isBlank());
        } catch (FileProblem problem) {
            assertThat(problem.getMessage()).startsWith(file.toString()).doesNotContain("Exception");
        } finally {
            Files.delete(file);
        }
    }

    @Property(tries = 4000, seed = "14")
    void texts(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> texts = List.of(
                Files.readString(Path.of("src/test/resources/org/eigenrail/io/version-1.eigenrail")),
                "Routes\nfrom;to;time (min);vehicles;line\nA;\"B; C\";7,5;1;L\n\"B; C\";A;0:07:30;2;L\n",
                "A = [2 -%inf 1; 3.5 3 eps; 1/2 0 4]",
                "np.array([[2, -np.inf], [3.5, 3]])",
                "\\begin{pmatrix} 2 & \\varepsilon \\\\ \\frac{7}{2} & 3 \\end{pmatrix}",
                ",A,B\nA,2,\nB,3.5,3\n");
        read(Files.write(
                Files.createTempFile("fuzz", ".txt"),
                damaged(texts.get(random.nextInt(texts.size())), random).getBytes(StandardCharsets.UTF_8)));
    }

    @Property(tries = 500, seed = "15")
    void feeds(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, String> tables = FeedTest.tables();
        tables.computeIfPresent(
                List.copyOf(tables.keySet()).get(random.nextInt(tables.size())), (name, text) -> damaged(text, random));
        read(FeedTest.zip(Files.createTempFile("fuzz", ".zip"), tables));
    }

    @Property(tries = 200, seed = "16")
    void archives(@ForAll long seed) throws IOException, FileProblem {
        Random random = new Random(seed);
        Path file = Files.createTempFile("fuzz", ".xlsx");
        if (random.nextBoolean()) {
            NetworkFiles.write(file, Networks.sample("carnia"));
        } else {
            FeedTest.zip(file, FeedTest.tables());
        }
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        read(Files.write(file, random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
    }
}
