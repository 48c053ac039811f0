package org.eigenrail.report.export;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.text.CharacterIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;
import org.eigenrail.report.ReadingOrder;

/** Draws text into a PDF as text, in {@link OutlineFont}s. */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    /** A character with its accents, or a run of words in a left-to-right script that joins or reorders its letters. */
    private static final Pattern UNIT =
            Pattern.compile("S(?:S| (?=S)){0,44}|\\X".replace("S", "[\\u0900-\\u109f\\u1780-\\u17ff]"));

    private record Key(String font, String text) {}

    private record Glyph(OutlineFont font, char code) {}

    private final PDDocument document;
    private final Map<Key, Glyph> glyphs = new HashMap<>();
    private final Map<String, OutlineFont> open = new HashMap<>();
    private final List<OutlineFont> fonts = new ArrayList<>();

    PdfText(PDDocument document) {
        this.document = document;
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
        return true;
    }

    @Override
    public void drawText(AttributedCharacterIterator characters, IFontTextDrawerEnv env) throws IOException {
        characters.first();
        Font font = characters.getAttribute(TextAttribute.FONT) instanceof Font attributeFont
                ? attributeFont
                : env.getFont();
        StringBuilder text = new StringBuilder();
        for (char c = characters.first(); c != CharacterIterator.DONE; c = characters.next()) {
            text.append(c);
        }
        PDPageContentStream content = env.getContentStream();
        env.applyPaint(env.getPaint(), null);
        content.beginText();
        content.setTextMatrix(Matrix.getScaleInstance(1, -1));
        OutlineFont current = null;
        StringBuilder codes = new StringBuilder();
        for (Glyph glyph : fromLeftToRight(font, text.toString())) {
            if (!glyph.font().equals(current)) {
                show(content, codes);
                current = glyph.font();
                content.setFont(current.pdf(), font.getSize2D());
            }
            codes.append(glyph.code());
        }
        show(content, codes);
        content.endText();
    }

    private static void show(PDPageContentStream content, StringBuilder codes) throws IOException {
        if (!codes.isEmpty()) {
            content.showText(codes.toString());
            codes.setLength(0);
        }
    }

    /** A PDF holds glyphs in the order in which they stand. A reader that copies right-to-left text turns it round again. */
    private List<Glyph> fromLeftToRight(Font font, String text) throws IOException {
        Bidi order = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[order.getRunCount()];
        Integer[] runs = new Integer[levels.length];
        for (int run = 0; run < runs.length; run++) {
            levels[run] = (byte) order.getRunLevel(run);
            runs[run] = run;
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        List<Glyph> shown = new ArrayList<>();
        for (int run : runs) {
            StringBuilder stretch = new StringBuilder();
            text.substring(order.getRunStart(run), order.getRunLimit(run))
                    .chars()
                    .filter(letter -> !ReadingOrder.isInvisibleMark((char) letter))
                    .forEach(letter -> stretch.append((char) letter));
            if (levels[run] % 2 == 1) {
                addRightToLeft(font, stretch.toString(), shown);
            } else {
                for (Matcher unit = UNIT.matcher(stretch); unit.find(); ) {
                    String letters = unit.group();
                    shown.add(glyph(font, letters, () -> OutlineFont.Drawn.of(letters, font)));
                }
            }
        }
        return shown;
    }

    /** Shapes the stretch as a whole, since a letter's form depends on its neighbours, and then takes it apart into its letters. */
    private void addRightToLeft(Font font, String stretch, List<Glyph> shown) throws IOException {
        GlyphVector shaped = font.deriveFont((float) OutlineFont.EM)
                .layoutGlyphVector(
                        OutlineFont.EXACT, stretch.toCharArray(), 0, stretch.length(), Font.LAYOUT_RIGHT_TO_LEFT);
        int end = stretch.length();
        for (int first = 0, next = 1; first < shaped.getNumGlyphs(); next++) {
            int letter = shaped.getGlyphCharIndex(next - 1);
            // A vowel sign belongs to the letter that it stands on, which is the next from the left.
            boolean goesOn = next < shaped.getNumGlyphs()
                    && (shaped.getGlyphCharIndex(next) >= letter
                            || Character.getType(stretch.charAt(letter)) == Character.NON_SPACING_MARK);
            if (!goesOn) {
                double left = shaped.getGlyphPosition(first).getX();
                Path2D outline = new Path2D.Double();
                IntStream.range(first, next)
                        .forEach(index -> outline.append(shaped.getGlyphOutline(index, (float) -left, 0), false));
                String letters = new StringBuilder(stretch.substring(Math.min(letter, end), end))
                        .reverse()
                        .toString();
                int advance = (int) Math.round(shaped.getGlyphPosition(next).getX() - left);
                String form =
                        letters + " " + advance + Arrays.toString(shaped.getGlyphCodes(first, next - first, null));
                shown.add(glyph(font, form, () -> new OutlineFont.Drawn(letters, outline, advance)));
                end = Math.min(letter, end);
                first = next;
            }
        }
    }

    /** {@code form} tells the glyph from all others of its font. */
    private Glyph glyph(Font font, String form, Supplier<OutlineFont.Drawn> drawn) throws IOException {
        Key key = new Key(font.getName() + font.getStyle(), form);
        Glyph glyph = glyphs.get(key);
        if (glyph == null) {
            OutlineFont outlineFont = open.get(key.font());
            if (outlineFont == null || outlineFont.isFull()) {
                outlineFont = new OutlineFont(document, font, fonts.size());
                open.put(key.font(), outlineFont);
                fonts.add(outlineFont);
            }
            glyph = new Glyph(outlineFont, outlineFont.add(drawn.get()));
            glyphs.put(key, glyph);
        }
        return glyph;
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv env) {
        return env.getCalculationGraphics().getFontMetrics(font);
    }

    void finish() throws IOException {
        for (OutlineFont font : fonts) {
            font.finish();
        }
    }
}
