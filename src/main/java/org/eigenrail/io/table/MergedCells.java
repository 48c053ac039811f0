package org.eigenrail.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/** Finds a worksheet's merged cells, which the reading library does not tell of. */
final class MergedCells {
    /** A range of more than one row, by its first column and its rows, all from 0. */
    record Range(int column, int firstRow, int lastRow) {}

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3}\\d{1,7}):([A-Z]{1,3}\\d{1,7})");

    private MergedCells() {}

    /** {@code sheetId} is the id of the workbook's relationship to the sheet. */
    static List<Range> of(ZipFile workbook, String sheetId) throws IOException, XMLStreamException {
        List<String> targets = new ArrayList<>();
        each(workbook, "xl/_rels/workbook.xml.rels", "Relationship", element -> {
            if (sheetId.equals(element.getAttributeValue(null, "Id"))) {
                targets.add(String.valueOf(element.getAttributeValue(null, "Target")));
            }
        });
        List<Range> ranges = new ArrayList<>();
        for (String target : targets) {
            each(workbook, target.startsWith("/") ? target.substring(1) : "xl/" + target, "mergeCell", element -> {
                Matcher corners = RANGE.matcher(String.valueOf(element.getAttributeValue(null, "ref")));
                if (corners.matches()) {
                    CellAddress first = new CellAddress(corners.group(1));
                    ranges.add(
                            new Range(first.getColumn(), first.getRow(), new CellAddress(corners.group(2)).getRow()));
                }
            });
        }
        return ranges;
    }

    private static void each(ZipFile zip, String path, String element, Consumer<XMLStreamReader> visit)
            throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    visit.accept(xml);
                }
            }
        }
    }
}
