package org.eigenrail.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.apiguardian.api.API;
import org.eigenrail.network.Refusal;
import org.eigenrail.network.Words;

/** A QR code of a web address, as a shape. */
@API(status = INTERNAL)
public final class QrCode {
    /** The white margin that a scanner needs, in modules. */
    private static final int QUIET_ZONE = 4;

    private QrCode() {}

    /** Draws the code with its margin into the largest square at the top left of an area. */
    public static Figure of(String address) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(address, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException tooLong) {
            throw new Refusal("The address " + Words.quote(address) + " is too long for a QR code. Shorten it.");
        }
        Path2D dark = new Path2D.Double();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (modules.get(x, y) == 1) {
                    dark.append(new Rectangle2D.Double(QUIET_ZONE + x, QUIET_ZONE + y, 1, 1), false);
                }
            }
        }
        return (g, area) -> {
            double module = Math.min(area.getWidth(), area.getHeight()) / (modules.getWidth() + 2 * QUIET_ZONE);
            g.setColor(Color.BLACK);
            g.fill(new AffineTransform(module, 0, 0, module, area.getX(), area.getY()).createTransformedShape(dark));
        };
    }
}
