package org.convect.cli.command.fluids;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.internal.Spelling;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.UserText;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.properties.FluidDescription;
import org.convect.properties.PropertyBackend;

/** {@code convect fluids}. */
public final class FluidsCommand implements Command {
  private static final String BACKEND = "--backend";
  private static final List<Heading> HEADINGS =
      List.of(
          Heading.of("name"),
          Heading.of("backend"),
          Heading.of("phases"),
          new Heading("min_temperature", Dimension.TEMPERATURE),
          new Heading("max_temperature", Dimension.TEMPERATURE),
          new Heading("min_pressure", Dimension.PRESSURE),
          new Heading("max_pressure", Dimension.PRESSURE),
          Heading.of("aliases"),
          Heading.of("source"));

  @Override
  public String name() {
    return "fluids";
  }

  @Override
  public String summary() {
    return "List the fluids, with their ranges and sources.";
  }

  @Override
  public void declare(Options options) {
    options
        .argument(
            "WORD",
            false,
            "List only the fluids with this in a name or the source, such as glycol.")
        .value(BACKEND, "NAME", "List this backend's fluids alone.", "builtin", "coolprop")
        .results();
  }

  @Override
  public int run(Invocation call) {
    Format format = call.format(Format.TEXT);
    DisplayUnits display = call.display();
    Map<String, List<FluidDescription>> catalogs =
        matching(catalogs(call), call.argument().orElse(""));
    if (format == Format.TEXT) {
      call.write(out -> PlainText.write(out, lines(catalogs, display)));
    } else if (format == Format.HTML) {
      call.write(
          new CalculationSheet(call, name(), "Fluids").table(table(catalogs), display)::write);
    } else {
      call.write(out -> table(catalogs).write(format, display, out));
    }
    return Exit.SOLVED;
  }

  private static Map<String, List<FluidDescription>> catalogs(Invocation call) {
    List<PropertyBackend> backends = call.problems().convect().fluids().backends();
    List<String> names = backends.stream().map(PropertyBackend::name).toList();
    Optional<String> only = call.value(BACKEND).map(name -> Choices.choose(BACKEND, name, names));
    Map<String, List<FluidDescription>> catalogs = new LinkedHashMap<>();
    for (PropertyBackend backend : backends) {
      try {
        if (only.orElse(backend.name()).equals(backend.name())) {
          catalogs.put(backend.name(), backend.catalog());
        }
      } catch (ConvectException e) {
        if (only.isPresent() || e.code() != ErrorCode.BACKEND_UNAVAILABLE) {
          throw e;
        }
        call.notice(
            "the fluids of " + backend.name() + " are not listed: " + CaseWording.SI.message(e));
      }
    }
    return catalogs;
  }

  private static Map<String, List<FluidDescription>> matching(
      Map<String, List<FluidDescription>> catalogs, String word) {
    if (word.isBlank()) {
      return catalogs;
    }
    Map<String, List<FluidDescription>> found = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    catalogs.forEach(
        (backend, fluids) -> {
          for (FluidDescription fluid : fluids) {
            names.add(fluid.name());
            names.addAll(fluid.aliases());
            if (fluid.matches(word)) {
              found.computeIfAbsent(backend, unused -> new ArrayList<>()).add(fluid);
            }
          }
        });
    if (found.isEmpty()) {
      throw ConvectException.of(
          ErrorCode.UNKNOWN_FLUID,
          "no fluid has "
              + UserText.quote(word)
              + " in its names or its source; "
              + Spelling.nearest(word, names)
                  .map(name -> "did you mean " + name + "?")
                  .orElse("try a shorter word, or none"));
    }
    return found;
  }

  private static DataTable table(Map<String, List<FluidDescription>> catalogs) {
    DataTable table = new DataTable(HEADINGS);
    catalogs.forEach(
        (backend, fluids) -> {
          for (FluidDescription fluid : fluids) {
            table.add(
                List.of(
                    fluid.name(),
                    backend,
                    phases(fluid),
                    fluid.minTemperature(),
                    fluid.maxTemperature(),
                    fluid.minPressure().orElse(Double.NaN),
                    fluid.maxPressure().orElse(Double.NaN),
                    String.join(", ", fluid.aliases()),
                    fluid.source()));
          }
        });
    return table;
  }

  private static List<String> lines(
      Map<String, List<FluidDescription>> catalogs, DisplayUnits display) {
    List<String> lines = new ArrayList<>();
    catalogs.forEach(
        (backend, fluids) -> {
          lines.add("Backend " + backend);
          for (FluidDescription fluid : fluids) {
            String aliases =
                fluid.aliases().isEmpty() ? "" : " (" + String.join(", ", fluid.aliases()) + ")";
            String range =
                span(
                    fluid.minTemperature(), fluid.maxTemperature(), Dimension.TEMPERATURE, display);
            if (fluid.maxPressure().isPresent()) {
              range +=
                  ", "
                      + span(
                          fluid.minPressure().orElse(0),
                          fluid.maxPressure().getAsDouble(),
                          Dimension.PRESSURE,
                          display);
            }
            lines.add("  " + fluid.name() + aliases + ": " + phases(fluid) + ", " + range);
            lines.add("      " + fluid.source());
          }
          lines.add("");
        });
    lines.add("These are the outer bounds of the data; boiling or freezing may come sooner.");
    return lines;
  }

  private static String span(double from, double to, Dimension dimension, DisplayUnits display) {
    return display.number(from, dimension) + " to " + display.amount(to, dimension);
  }

  private static String phases(FluidDescription fluid) {
    return String.join(" and ", fluid.phases().stream().map(Words::id).toList());
  }
}
