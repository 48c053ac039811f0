package org.eigenrail.report.export;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;

/** Draws text into a PDF as text, in {@link OutlineFont}s. */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    /** A character with its accents, or a run of words in a script that joins or reorders its letters. */
    private static final Pattern UNIT = Pattern.compile(
            "S(?:S| (?=S)){0,44}|\\X".replace("S", "[\\u0590-\\u109f\\u1780-\\u17ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]"));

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
        Font font = characters.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont();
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
        for (Matcher unit = UNIT.matcher(text); unit.find(); ) {
            Glyph glyph = glyph(font, unit.group());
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

    private Glyph glyph(Font font, String text) throws IOException {
        Key key = new Key(font.getName() + font.getStyle(), text);
        Glyph glyph = glyphs.get(key);
        if (glyph == null) {
            OutlineFont own = open.get(key.font());
            if (own == null || own.isFull()) {
                own = new OutlineFont(document, font, fonts.size());
                open.put(key.font(), own);
                fonts.add(own);
            }
            glyph = new Glyph(own, own.add(text));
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
