package org.convect.cli.command.props;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.render.sheet.CalculationSheet;
import org.convect.cli.shell.Invocation;
import org.convect.properties.Isobar;
import org.convect.properties.Limit;

/**
 * The answer of {@code convect props}.
 *
 * @param states by temperature, and within each by backend
 * @param backends how many states each temperature has: one or two
 */
record FluidStates(List<FluidState> states, int backends) {
  void write(Format format, DisplayUnits display, OutputStream out) throws IOException {
    if (format == Format.JSON && states.size() == 1) {
      Json.writeAnswer(out, states.get(0)::writeFields);
    } else if (format == Format.JSON) {
      Json.write(out, this::writeArray);
    } else if (format == Format.TEXT && states.size() == backends) {
      PlainText.write(out, sideBySide(display));
    } else {
      table(display, format != Format.TEXT).write(format, display, out);
    }
  }

  CalculationSheet sheet(Invocation call, DisplayUnits display) {
    CalculationSheet page = new CalculationSheet(call, "props", PropsPlot.title(this, display));
    List<String> errors =
        states.stream()
            .flatMap(state -> Optional.ofNullable(state.error()).stream())
            .map(error -> CaseWording.of(display).message(error))
            .toList();
    page.doubts(
        errors.isEmpty()
            ? errors
            : List.of(
                "Of "
                    + states.size()
                    + " states, "
                    + errors.size()
                    + " failed; the first: "
                    + errors.get(0)),
        List.of());
    if (states.size() > backends) {
      page.plot(PropsPlot.of(this, display));
    }
    states.forEach(state -> page.cite(state.fluid()));
    return page.heading("Properties").table(table(display, false), display);
  }

  private void writeArray(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (FluidState state : states) {
      Json.answer(json, state::writeFields);
    }
    json.writeEndArray();
  }

  private List<String> sideBySide(DisplayUnits display) {
    FluidState first = states.get(0);
    List<List<String>> rows = new ArrayList<>();
    if (backends == 2) {
      rows.add(List.of("", first.fluid().backend(), states.get(1).fluid().backend(), "difference"));
    }
    for (Heading property : FluidState.PROPERTIES) {
      List<String> row = new ArrayList<>(List.of(property.id()));
      for (FluidState state : states) {
        double value = state.value(property);
        row.add(Double.isNaN(value) ? "no data" : display.amount(value, property.dimension()));
      }
      double difference = states.get(backends - 1).percentAbove(first, property);
      if (backends == 2 && Double.isFinite(difference)) {
        row.add(Decimals.of(difference, 2) + " %");
      }
      rows.add(row);
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        first.fluid().name()
            + " at "
            + display.amount(first.temperature(), Dimension.TEMPERATURE)
            + " and "
            + Decimals.of(display.unit(Dimension.PRESSURE).fromSi(first.pressure()), 6)
            + " "
            + display.unit(Dimension.PRESSURE).symbol());
    lines.addAll(PlainText.aligned("  ", rows));
    for (FluidState state : states) {
      Isobar isobar = state.isobar();
      if (isobar != null) {
        lines.add(
            state.fluid().backend()
                + ": "
                + Words.id(isobar.phase())
                + " between "
                + limit(isobar.lower(), display)
                + " and "
                + limit(isobar.upper(), display));
        lines.add("  from " + state.fluid().source());
      }
    }
    return lines;
  }

  DataTable table(DisplayUnits display, boolean full) {
    List<Heading> headings =
        new ArrayList<>(List.of(new Heading("temperature", Dimension.TEMPERATURE)));
    if (full) {
      headings.add(new Heading("pressure", Dimension.PRESSURE));
    }
    headings.add(Heading.of("backend"));
    headings.add(Heading.of("phase"));
    headings.addAll(FluidState.PROPERTIES);
    if (backends == 2) {
      headings.add(Heading.of("largest_difference_percent"));
    }
    boolean failures = states.stream().anyMatch(state -> state.error() != null);
    if (failures) {
      headings.add(Heading.of("error"));
    }
    DataTable table = new DataTable(headings);
    for (int i = 0; i < states.size(); i++) {
      FluidState state = states.get(i);
      List<Object> row = new ArrayList<>(List.of(state.temperature()));
      if (full) {
        row.add(state.pressure());
      }
      row.add(state.fluid().backend());
      row.add(state.isobar() == null ? "" : Words.id(state.isobar().phase()));
      FluidState.PROPERTIES.forEach(property -> row.add(state.value(property)));
      if (backends == 2) {
        row.add(i % 2 == 0 ? Double.NaN : largestDifference(state, states.get(i - 1)));
      }
      if (failures) {
        row.add(state.error() == null ? "" : CaseWording.of(display).message(state.error()));
      }
      table.add(row);
    }
    return table;
  }

  /** Compares the four properties that the others follow from. */
  private static double largestDifference(FluidState state, FluidState other) {
    double largest = 0;
    for (Heading property : FluidState.PROPERTIES.subList(0, 4)) {
      largest = Math.max(largest, Math.abs(state.percentAbove(other, property)));
    }
    return largest;
  }

  private static String limit(Limit limit, DisplayUnits display) {
    return Words.id(limit.kind())
        + " at "
        + CaseWording.of(display).temperature(limit.temperature());
  }
}
