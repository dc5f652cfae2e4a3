package org.convect.cases;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.convect.cases.internal.write.Json;
import org.convect.cases.internal.write.JsonOutcomeWriter;
import org.convect.cases.internal.write.Outcome;
import org.convect.solvers.Solution;

/** Writes a solution as {@code convect solve --format json} does. */
public final class SolutionJson {
  private SolutionJson() {}

  /**
   * Returns one indented JSON object with the results, in SI, and the warnings. It leaves out the
   * profile.
   */
  public static String of(Solution solution) {
    Outcome outcome = Outcome.solved(null, solution);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Json.write(bytes, json -> JsonOutcomeWriter.write(json, outcome));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
