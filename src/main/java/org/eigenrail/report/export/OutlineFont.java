package org.eigenrail.report.export;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.eigenrail.report.Typeface;

/**
 * Up to 255 glyphs of a Java font, embedded as a subset with a map back to Unicode. PDFBox cannot embed fonts with
 * CFF outlines, which Inter and most CJK fonts have; this way any font that Java can draw is embedded and selectable.
 */
final class OutlineFont {
    static final int CAPACITY = 255;
    static final int EM = 1000;
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final PDDocument document;
    private final Font font;
    private final COSDictionary dictionary = new COSDictionary();
    private final CompactFont outlines = new CompactFont();
    private final String name;
    private final COSArray widths = new COSArray();
    private final COSArray names = new COSArray();
    private final List<String> texts = new ArrayList<>();
    private final Rectangle2D bounds = new Rectangle2D.Double(0, -250, EM, 1.2 * EM);
    private final PDFont pdf;

    /** {@code serial} tells this subset from the others of the document. */
    OutlineFont(PDDocument document, Font font, int serial) throws IOException {
        String tag = String.format(Locale.ROOT, "%06d", serial)
                .chars()
                .mapToObj(digit -> Character.toString(digit - '0' + 'A'))
                .collect(Collectors.joining());
        name = tag + "+" + font.getPSName().replaceAll("[^\\w-]", "");
        this.document = document;
        this.font = font.deriveFont((float) EM);
        names.add(COSInteger.ONE);
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.TYPE, COSName.ENCODING);
        encoding.setItem(COSName.DIFFERENCES, names);
        dictionary.setItem(COSName.TYPE, COSName.FONT);
        dictionary.setItem(COSName.SUBTYPE, COSName.TYPE1);
        dictionary.setName(COSName.BASE_FONT, name);
        dictionary.setItem(COSName.ENCODING, encoding);
        dictionary.setItem(COSName.WIDTHS, widths);
        dictionary.setInt(COSName.FIRST_CHAR, 1);
        // Of PDFBox's font classes only this one will wrap a dictionary whose font program is not written yet.
        pdf = new PDType3Font(dictionary) {
            @Override
            protected byte[] encode(int code) {
                return new byte[] {(byte) code};
            }
        };
    }

    /** Text is shown in it by the codes that {@link #add} returns. */
    PDFont pdf() {
        return pdf;
    }

    boolean isFull() {
        return texts.size() == CAPACITY;
    }

    /** A character with its accents, or a stretch of text that must be shaped as one, as it is drawn at a size of {@link #EM}. */
    record Drawn(String text, Shape outline, int advance) {
        static Drawn of(String text, Font font) {
            TextLayout layout = new TextLayout(text, font.deriveFont((float) EM), EXACT);
            return new Drawn(text, layout.getOutline(null), Math.round(layout.getAdvance()));
        }
    }

    /** Adds a glyph, and returns its code. */
    char add(Drawn drawn) {
        Shape outline = AffineTransform.getScaleInstance(1, -1).createTransformedShape(drawn.outline());
        bounds.add(outline.getBounds());
        texts.add(Typeface.proportional(drawn.text()));
        outlines.add("g" + texts.size(), outline, drawn.advance());
        names.add(COSName.getPDFName("g" + texts.size()));
        widths.add(COSInteger.get(drawn.advance()));
        return (char) texts.size();
    }

    /** Completes the font, once all its glyphs are known. */
    void finish() throws IOException {
        dictionary.setInt(COSName.LAST_CHAR, texts.size());
        COSDictionary described = new COSDictionary();
        described.setItem(COSName.TYPE, COSName.FONT_DESC);
        PDFontDescriptor descriptor = new PDFontDescriptor(described);
        descriptor.setFontName(name);
        descriptor.setSymbolic(true);
        descriptor.setFontBoundingBox(new PDRectangle(
                (float) bounds.getX(), (float) bounds.getY(), (float) bounds.getWidth(), (float) bounds.getHeight()));
        LineMetrics metrics = font.getLineMetrics("H", EXACT);
        descriptor.setAscent(metrics.getAscent());
        descriptor.setDescent(-metrics.getDescent());
        descriptor.setCapHeight(
                (float) new TextLayout("H", font, EXACT).getBounds().getHeight());
        descriptor.setStemV((float) new TextLayout("I", font, EXACT).getBounds().getWidth());
        descriptor.setItalicAngle(0);
        COSStream program = stream(outlines.program(name));
        program.setName(COSName.SUBTYPE, "Type1C");
        described.setItem(COSName.FONT_FILE3, program);
        dictionary.setItem(COSName.FONT_DESC, described);
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <ff> endcodespacerange
                """);
        HexFormat hex = HexFormat.of();
        for (int i = 0; i < texts.size(); i++) {
            map.append("1 beginbfchar <" + hex.toHexDigits((byte) (i + 1)) + "> <"
                    + hex.formatHex(texts.get(i).getBytes(StandardCharsets.UTF_16BE)) + "> endbfchar\n");
        }
        dictionary.setItem(
                COSName.TO_UNICODE,
                stream((map + "endcmap CMapName currentdict /CMap defineresource pop end end\n")
                        .getBytes(StandardCharsets.US_ASCII)));
    }

    private COSStream stream(byte[] content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content);
        }
        return stream;
    }
}
