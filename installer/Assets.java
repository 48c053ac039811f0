import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;

/** Writes the icon in each system's format, and the libraries' licence notices, into the folder that the argument names. */
final class Assets {
    private Assets() {}

    public static void main(String[] args) throws IOException {
        icons(Path.of(args[0]));
        notices(Path.of(args[0], "libraries"), Path.of(args[0], "input", "THIRD-PARTY-NOTICES.txt"));
    }

    /** ICO and ICNS can each hold one PNG of 256 pixels behind a short header. */
    private static void icons(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(FlatSVGUtils.svg2image("/org/eigenrail/icons/eigenrail.svg", 256, 256), "png", bytes);
        byte[] png = bytes.toByteArray();
        Files.write(folder.resolve("icon.png"), png);
        ByteBuffer ico = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
        ico.put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(22)
                .put(png);
        Files.write(folder.resolve("icon.ico"), ico.array());
        ByteBuffer icns = ByteBuffer.allocate(16 + png.length);
        icns.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(16 + png.length);
        icns.put("ic08".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png);
        Files.write(folder.resolve("icon.icns"), icns.array());
    }

    /** The list of libraries with their licences, and then every licence or notice that their jars carry. */
    private static void notices(Path libraries, Path file) throws IOException {
        StringBuilder text = new StringBuilder(
                "Eigenrail contains these libraries. The Java runtime's notices are in its folder legal.\n");
        text.append(Files.readString(libraries.resolve("THIRD-PARTY.txt")));
        try (Stream<Path> files = Files.list(libraries)) {
            for (Path jar : files.filter(own -> own.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        if (entry.getName()
                                .matches("(?i)(.*/)?[^/]*(licen[sc]e|notice|copying)[^/.]*(\\.txt|\\.md)?")) {
                            try (InputStream in = zip.getInputStream(entry)) {
                                text.append("\n\n==== " + jar.getFileName() + ", " + entry.getName() + "\n\n");
                                text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
                            }
                        }
                    }
                }
            }
        }
        Files.writeString(file, text);
    }
}
