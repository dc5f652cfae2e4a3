package org.convect.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.convect.cli.shell.Terminal;

/** Runs the common jobs with no output, so that the launcher can archive the classes they load. */
final class ClassLoadingRun {
  private static final String YAML =
      """
      geometry: plate
      fluid: air
      pressure: 6 kPa
      fluid_temperature: 300 °C
      velocity: 10 m/s
      length: 1/2 m
      surface_temperature: 27 degC
      """;
  private static final String JSON =
      """
      {"geometry": "pipe", "fluid": "water", "fluid_temperature": "15 C", "mass_flow": 0.165,
       "diameter": "30 mm", "length": 5, "heat_rate": "34.5 kW"}
      """;
  private static final String CSV =
      """
      geometry,fluid,fluid_temperature [K],velocity [m/s],diameter,heat_flux
      cylinder,air,300,10,0.01,1000
      sphere,air,300,10,0.01,1000
      """;

  private ClassLoadingRun() {}

  public static void main(String[] args) throws IOException {
    if (!passes()) {
      System.exit(1);
    }
  }

  static boolean passes() throws IOException {
    Path file = Files.createTempFile("convect", ".yaml");
    try {
      Files.writeString(file, YAML);
      int failures = run("", "solve", file.toString());
      for (String format : new String[] {"text", "json", "csv"}) {
        for (String input : new String[] {YAML, JSON, CSV}) {
          failures += run(input, "solve", "-", "--format", format);
        }
      }
      return failures == 0;
    } finally {
      Files.delete(file);
    }
  }

  private static int run(String input, String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Main.run(
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            nowhere,
            new PrintStream(nowhere, false, StandardCharsets.UTF_8),
            false,
            false),
        args);
  }
}
