package org.convect.cli.web.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.FluidKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.read.CaseOptions;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cli.command.example.ExampleCommand;
import org.convect.cli.render.plot.Labels;
import org.convect.cli.web.api.CommandRunner;
import org.convect.cli.web.http.Resources;

/**
 * Writes the cases that the page starts from: that of {@code convect example} for each geometry,
 * and the project's examples, which the build copies into the jar.
 */
final class StartingCases {
  private static final String YAML = ".yaml";

  private StartingCases() {}

  static void writeFields(JsonGenerator json, CommandRunner runner) throws IOException {
    json.writeObjectFieldStart("geometries");
    for (String geometry : GeometryKind.ids()) {
      ByteArrayOutputStream yaml = new ByteArrayOutputStream();
      ExampleCommand command = new ExampleCommand();
      command.run(runner.run(command, List.of(geometry), yaml));
      write(json, geometry, yaml.toString(StandardCharsets.UTF_8));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("examples");
    for (String file : Resources.under("examples")) {
      if (file.endsWith(YAML)) {
        String title = Labels.name(file.replace(YAML, "").replace('-', ' '));
        write(json, title, Resources.text("examples/" + file));
      }
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String field, String yaml) throws IOException {
    InputFile text = InputFile.of(yaml, notice -> {});
    try (CaseSource cases = CaseSource.open(text, CaseOptions.of(Map.of(), keys -> {}))) {
      if (cases.form() != CaseSource.Form.LONE) {
        return;
      }
      Case read = Objects.requireNonNull(cases.next()).read();
      json.writeObjectFieldStart(field);
      for (Key key : read.paths()) {
        String typed = read.typed(key);
        json.writeStringField(
            key.id(),
            key.equals(FluidKeys.FLUID_TABLE) ? Resources.text("examples/" + typed) : typed);
      }
      json.writeEndObject();
    }
  }
}
