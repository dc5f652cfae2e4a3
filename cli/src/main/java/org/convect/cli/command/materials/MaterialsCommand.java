package org.convect.cli.command.materials;

import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.properties.Material;
import org.convect.properties.Materials;

/** {@code convect materials}. */
public final class MaterialsCommand implements Command {
  private static final List<Heading> HEADINGS =
      List.of(
          Heading.of("name"),
          new Heading("density", Dimension.DENSITY),
          new Heading("specific_heat", Dimension.SPECIFIC_HEAT),
          new Heading("conductivity", Dimension.CONDUCTIVITY),
          Heading.of("source"));

  @Override
  public String name() {
    return "materials";
  }

  @Override
  public String summary() {
    return "List the solids that a case can name, with their sources.";
  }

  @Override
  public void declare(Options options) {
    options.results();
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    DisplayUnits display = call.display();
    if (format == Format.TEXT) {
      call.write(out -> PlainText.write(out, lines(display)));
    } else if (format == Format.HTML) {
      call.write(new CalculationSheet(call, name(), "Materials").table(table(), display)::write);
    } else {
      call.write(out -> table().write(format, display, out));
    }
    return Exit.SOLVED;
  }

  private static DataTable table() {
    DataTable table = new DataTable(HEADINGS);
    for (Material solid : Materials.all()) {
      table.add(
          List.of(
              solid.name(),
              solid.density(),
              solid.specificHeat(),
              solid.conductivity(),
              solid.source()));
    }
    return table;
  }

  private static List<String> lines(DisplayUnits display) {
    List<String> lines = new ArrayList<>();
    for (Material solid : Materials.all()) {
      lines.add(
          solid.name()
              + ": "
              + display.amount(solid.density(), Dimension.DENSITY)
              + ", "
              + display.amount(solid.specificHeat(), Dimension.SPECIFIC_HEAT)
              + ", "
              + display.amount(solid.conductivity(), Dimension.CONDUCTIVITY));
      lines.add("    " + solid.source());
    }
    lines.add("");
    lines.add("Density, specific heat and conductivity, near room temperature.");
    return lines;
  }
}
