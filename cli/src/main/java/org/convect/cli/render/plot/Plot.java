package org.convect.cli.render.plot;

import java.util.List;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;

/**
 * What a figure shows, in SI. Its panels share one title and one legend.
 *
 * @param caption a line under the title, or an empty string
 * @param display the units of the axes and of the data
 * @param data the same series as a table
 */
public record Plot(
    String title, String caption, DisplayUnits display, List<PlotPanel> panels, DataTable data) {}
