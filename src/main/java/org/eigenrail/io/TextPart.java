package org.eigenrail.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The text of a file, or of one sheet of a workbook with tabs between its cells.
 *
 * @param name of the sheet; empty for a file
 * @param notes on how it was read, which matter only if it is used
 */
@API(status = INTERNAL)
public record TextPart(String name, String text, boolean hidden, List<Note> notes) {}
