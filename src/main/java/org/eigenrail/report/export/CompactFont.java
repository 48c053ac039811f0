package org.eigenrail.report.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes glyph outlines as a font program in the Compact Font Format (Adobe Technical Notes 5176 and 5177). */
final class CompactFont {
    private static final int FIRST_OWN_STRING = 391;
    private static final int MOVE = 21;
    private static final int LINE = 5;
    private static final int CURVE = 8;
    private static final int END = 14;
    private static final int CHARSET = 15;
    private static final int CHAR_STRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int NOMINAL_WIDTH = 21;

    private final List<String> names = new ArrayList<>();

    /** The first glyph is the one for a missing character, and is empty. */
    private final List<byte[]> glyphs = new ArrayList<>(List.of(new byte[] {END}));

    /** Adds an outline whose em is 1,000 units, with y upwards. */
    void add(String name, Shape outline, int advance) {
        ByteArrayOutputStream glyph = new ByteArrayOutputStream();
        number(glyph, advance);
        double[] p = new double[6];
        int[] pen = new int[2];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> draw(glyph, pen, MOVE, p[0], p[1]);
                case PathIterator.SEG_LINETO -> draw(glyph, pen, LINE, p[0], p[1]);
                case PathIterator.SEG_CUBICTO -> draw(glyph, pen, CURVE, p);
                case PathIterator.SEG_QUADTO ->
                    draw(
                            glyph,
                            pen,
                            CURVE,
                            (pen[0] + 2 * p[0]) / 3,
                            (pen[1] + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                default -> {} // A contour closes by itself.
            }
        }
        glyph.write(END);
        names.add(name);
        glyphs.add(glyph.toByteArray());
    }

    /** Each point is written relative to the one before. */
    private static void draw(ByteArrayOutputStream glyph, int[] pen, int operator, double... points) {
        for (int i = 0; i < points.length; i++) {
            int to = (int) Math.round(points[i]);
            number(glyph, to - pen[i % 2]);
            pen[i % 2] = to;
        }
        glyph.write(operator);
    }

    private static void number(ByteArrayOutputStream out, int value) {
        out.writeBytes(
                ByteBuffer.allocate(3).put((byte) 28).putShort((short) value).array());
    }

    byte[] program(String fontName) {
        ByteBuffer charset = ByteBuffer.allocate(1 + 2 * names.size()).put((byte) 0);
        IntStream.range(0, names.size()).forEach(i -> charset.putShort((short) (FIRST_OWN_STRING + i)));
        byte[] outlines = index(glyphs);
        byte[] privateDictionary = entry(NOMINAL_WIDTH, 0);
        // The head has the same length whatever the offsets in it, so a first one with zeros measures it.
        int start = head(fontName, 0, 0, 0, 0).length;
        byte[] head = head(
                fontName,
                start,
                start + charset.capacity(),
                privateDictionary.length,
                start + charset.capacity() + outlines.length);
        return join(head, charset.array(), outlines, privateDictionary);
    }

    private byte[] head(String fontName, int charset, int outlines, int privateLength, int privateOffset) {
        byte[] top = join(
                entry(CHARSET, charset), entry(CHAR_STRINGS, outlines), entry(PRIVATE, privateLength, privateOffset));
        return join(
                new byte[] {1, 0, 4, 4},
                index(ascii(List.of(fontName))),
                index(List.of(top)),
                index(ascii(names)),
                index(List.of()));
    }

    private static List<byte[]> ascii(List<String> texts) {
        return texts.stream()
                .map(text -> text.getBytes(StandardCharsets.US_ASCII))
                .toList();
    }

    private static byte[] entry(int operator, int... operands) {
        ByteBuffer entry = ByteBuffer.allocate(5 * operands.length + 1);
        Arrays.stream(operands).forEach(operand -> entry.put((byte) 29).putInt(operand));
        return entry.put((byte) operator).array();
    }

    private static byte[] index(List<byte[]> items) {
        if (items.isEmpty()) {
            return new byte[2];
        }
        ByteBuffer offsets = ByteBuffer.allocate(7 + 4 * items.size())
                .putShort((short) items.size())
                .put((byte) 4)
                .putInt(1);
        int offset = 1;
        for (byte[] item : items) {
            offset += item.length;
            offsets.putInt(offset);
        }
        return join(offsets.array(), join(items.toArray(byte[][]::new)));
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
