package org.eigenrail.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apiguardian.api.API;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.days.Imprint;

/** An operator's logo, which a network keeps as a PNG picture in Base64. */
@API(status = INTERNAL)
public final class Logo {
    /** It is kept at this size at most, which is sharp at the width of a hand. */
    private static final int LONGEST_SIDE = 800;

    private static final long MOST_PIXELS = 40_000_000;

    private Logo() {}

    /** Reads a PNG, JPEG or GIF picture, and returns it as a network keeps it. */
    public static String read(Path file) throws FileProblem {
        return FileProblem.guarding(file, () -> {
            BufferedImage picture;
            try (InputStream in = Files.newInputStream(file)) {
                picture = decode(in)
                        .orElseThrow(
                                () -> new Refusal(
                                        "This is not a picture that can be read. Save the logo as PNG or JPEG, with at most 40 million pixels."));
            }
            double shrink = Math.min(1, (double) LONGEST_SIDE / Math.max(picture.getWidth(), picture.getHeight()));
            BufferedImage kept = new BufferedImage(
                    (int) Math.ceil(shrink * picture.getWidth()),
                    (int) Math.ceil(shrink * picture.getHeight()),
                    BufferedImage.TYPE_INT_ARGB);
            Graphics2D g = kept.createGraphics();
            g.drawImage(
                    picture.getScaledInstance(kept.getWidth(), kept.getHeight(), Image.SCALE_AREA_AVERAGING),
                    0,
                    0,
                    null);
            g.dispose();
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(kept, "png", png);
            return Base64.getEncoder().encodeToString(png.toByteArray());
        });
    }

    private static Optional<BufferedImage> decode(InputStream bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            return (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS
                    ? Optional.empty()
                    : Optional.of(reader.read(0));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** The imprint's logo, if it has one. It throws a {@link Refusal} for one that is damaged. */
    public static Optional<BufferedImage> of(Imprint imprint) {
        return imprint.logo().isEmpty()
                ? Optional.empty()
                : Optional.of(decode(Base64.getMimeDecoder()
                                .wrap(new ByteArrayInputStream(imprint.logo().getBytes(StandardCharsets.US_ASCII))))
                        .orElseThrow(() -> new Refusal(
                                "The logo in the network's file is damaged. Choose it again, or remove it.")));
    }
}
