package org.convect.cli.render.sheet;

import java.util.List;
import org.convect.cases.internal.write.DataTable;
import org.convect.cli.render.plot.Plot;
import org.convect.cli.render.text.Note;

/**
 * What a reader needs of a sweep or a comparison.
 *
 * @param notes its warnings and errors, worded
 * @param summary lines of text that follow the table
 * @param plot whose units are also those of the table
 */
public record Overview(List<Note> notes, DataTable table, List<String> summary, Plot plot) {}
