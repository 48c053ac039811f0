package org.eigenrail.report.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DLosslessImageEncoder;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.eigenrail.algebra.Cancellation;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.report.Figure;

/** Writes figures as the pages of a vector PDF. */
final class PdfFile {
    private PdfFile() {}

    static void write(Path file, String title, List<? extends Figure> pages, double width, double height)
            throws FileProblem {
        AtomicFile.write(file, out -> {
            try (PDDocument document = new PDDocument()) {
                document.getDocumentInformation().setTitle(title);
                document.getDocumentInformation().setCreator("Eigenrail");
                PdfText text = new PdfText(document);
                // One encoder stores a logo once for all pages.
                PdfBoxGraphics2DLosslessImageEncoder images = new PdfBoxGraphics2DLosslessImageEncoder();
                for (Figure figure : pages) {
                    Cancellation.check();
                    PDPage page = new PDPage(new PDRectangle((float) width, (float) height));
                    document.addPage(page);
                    PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, (float) width, (float) height);
                    g.setFontTextDrawer(text);
                    g.setImageEncoder(images);
                    figure.draw(g, new Rectangle2D.Double(0, 0, width, height));
                    g.dispose();
                    try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                        content.drawForm(g.getXFormObject());
                    }
                }
                text.finish();
                document.save(out);
            }
        });
    }
}
