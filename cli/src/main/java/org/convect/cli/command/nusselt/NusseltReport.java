package org.convect.cli.command.nusselt;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.write.DataTable;
import org.convect.cases.internal.write.DataTable.Heading;
import org.convect.cases.internal.write.Format;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.PlainText;
import org.convect.correlations.Estimate;
import org.convect.correlations.Groups;
import org.convect.solvers.Result;

/** The answer of {@code convect nusselt}, as text, JSON or a table. */
record NusseltReport(Groups groups, Estimate estimate) {
  void write(Format format, OutputStream out) throws IOException {
    switch (format) {
      case JSON -> Json.writeAnswer(out, this::writeFields);
      case TEXT -> PlainText.write(out, lines());
      default -> table().write(format, DisplayUnits.SI, out);
    }
  }

  private void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("status", estimate.warnings().isEmpty() ? "ok" : "warning");
    json.writeStringField("correlation", estimate.description().id());
    json.writeStringField("surface", groups.surface().id());
    Json.results(
        json,
        List.of(
            new NamedValue(Result.NUSSELT.id(), estimate.value(), Dimension.NUMBER),
            NusseltSheet.drive(groups),
            new NamedValue(Result.PRANDTL.id(), groups.prandtl(), Dimension.NUMBER)));
    Json.warnings(json, estimate.warnings());
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Nu = %s by %s (%s, uniform %s)"
            .formatted(
                Decimals.of(estimate.value(), 5),
                estimate.description().id(),
                groups.surface().id(),
                Words.id(groups.boundary())));
    estimate.warnings().forEach(warning -> lines.add(PlainText.warning(warning, DisplayUnits.SI)));
    return lines;
  }

  private DataTable table() {
    NamedValue drive = NusseltSheet.drive(groups);
    List<String> ids =
        List.of(
            "correlation",
            "surface",
            drive.id(),
            Result.PRANDTL.id(),
            Result.NUSSELT.id(),
            "warnings");
    DataTable table = new DataTable(ids.stream().map(Heading::of).toList());
    table.add(
        List.of(
            estimate.description().id(),
            groups.surface().id(),
            drive.value(),
            groups.prandtl(),
            estimate.value(),
            String.join(" | ", estimate.warnings().stream().map(Warning::toString).toList())));
    return table;
  }
}
