package org.convect.cli.command.example;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;

/** {@code convect example}. */
public final class ExampleCommand implements Command {
  @Override
  public String name() {
    return "example";
  }

  @Override
  public String summary() {
    return "Print a commented case to start from.";
  }

  @Override
  public void declare(Options options) {
    List<String> ids = GeometryKind.ids();
    options
        .argument(
            "GEOMETRY", false, "One of " + Choices.either(ids) + ".", ids.toArray(new String[0]))
        .output();
  }

  @Override
  public int run(Invocation call) {
    List<String> ids = GeometryKind.ids();
    String typed =
        call.argument()
            .orElseThrow(
                () -> InputErrors.invalid("no geometry was given; add " + Choices.either(ids)));
    GeometryKind geometry = GeometryKind.of(Choices.choose(CaseKeys.GEOMETRY.id(), typed, ids));
    call.write(out -> PlainText.write(out, lines(geometry)));
    return Exit.SOLVED;
  }

  private static List<String> lines(GeometryKind geometry) {
    Map<Key, String> values = new HashMap<>(Map.of(CaseKeys.GEOMETRY, geometry.id()));
    for (String pair : values(geometry).split(", ", -1)) {
      values.put(
          Keys.ALL.get(pair.substring(0, pair.indexOf(':'))),
          pair.substring(pair.indexOf(':') + 2));
    }
    List<List<String>> given = new ArrayList<>();
    List<List<String>> others = new ArrayList<>();
    for (Key key : Keys.ALL.keys()) {
      if (values.containsKey(key)) {
        given.add(List.of(key.id() + ": " + values.get(key), "# " + key.help()));
      } else if (key.condition().geometries().contains(geometry)) {
        String choices =
            key.choices().isEmpty() ? "" : ": " + Choices.either(key.choices(geometry));
        others.add(List.of("# " + key.id() + ": " + key.fallback(), "# " + key.help() + choices));
      }
    }
    List<String> lines =
        new ArrayList<>(List.of("# Save this as a file, and run: convect solve FILE"));
    lines.addAll(PlainText.aligned("", given));
    lines.add("");
    lines.add(
        "# The other keys of " + geometry.noun() + ", with their defaults. A bare number is SI.");
    lines.addAll(PlainText.aligned("", others));
    return lines;
  }

  private static String values(GeometryKind geometry) {
    String air = "fluid: air, fluid_temperature: 20 degC, ";
    String water = "fluid: water, fluid_temperature: 20 degC, ";
    String hot = ", surface_temperature: 80 degC";
    return switch (geometry) {
      case PLATE -> air + "velocity: 10 m/s, length: 0.5 m, width: 0.3 m" + hot;
      case CYLINDER -> air + "velocity: 10 m/s, diameter: 12 mm, length: 100 mm, heat_rate: 25 W";
      case SPHERE -> water + "velocity: 0.5 m/s, diameter: 20 mm, surface_temperature: 60 degC";
      case JET ->
          air + "velocity: 30 m/s, diameter: 8 mm, standoff: 40 mm, target_radius: 35 mm" + hot;
      case TUBE_BANK ->
          air
              + "velocity: 6 m/s, diameter: 16 mm, length: 1 m, arrangement: staggered, transverse_pitch: 32 mm, longitudinal_pitch: 34 mm, rows: 7, tubes_per_row: 8"
              + hot;
      case PACKED_BED ->
          air
              + "velocity: 1 m/s, diameter: 20 mm, porosity: 0.4, length: 0.1 m, flow_area: 0.25 m2"
              + hot;
      case PIPE -> water + "mass_flow: 0.3 kg/s, diameter: 25 mm, length: 3 m" + hot;
      case DUCT -> air + "velocity: 8 m/s, width: 200 mm, height: 100 mm, length: 5 m" + hot;
      case ANNULUS ->
          water
              + "mass_flow: 0.8 kg/s, inner_diameter: 25 mm, outer_diameter: 45 mm, length: 4 m"
              + hot;
      case HEAT_SINK ->
          air
              + "velocity: 3 m/s, length: 100 mm, width: 58 mm, fin_count: 20, fin_height: 30 mm, fin_thickness: 1 mm, fin_material: aluminium, base_thickness: 5 mm, heat_rate: 100 W";
      case COIL ->
          water
              + "volume_flow: 10 L/min, diameter: 12 mm, coil_diameter: 250 mm, length: 3 m, surface_temperature: 60 degC";
    };
  }
}
