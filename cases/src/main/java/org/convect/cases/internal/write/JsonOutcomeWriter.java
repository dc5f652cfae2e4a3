package org.convect.cases.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.WarningCode;
import org.convect.base.internal.Words;
import org.convect.solvers.Solution;

/** Outcomes as JSON: a lone one indented, and several as an array with one to a line. */
public final class JsonOutcomeWriter implements OutcomeWriter {
  private final OutputStream out;
  private final boolean lone;

  JsonOutcomeWriter(OutputStream out, boolean lone) {
    this.out = out;
    this.lone = lone;
  }

  @Override
  public void start(List<Outcome> sample, boolean complete) throws IOException {
    if (!lone) {
      out.write('[');
    }
  }

  @Override
  public Prepared prepare(List<Outcome> batch, boolean first) {
    if (lone) {
      return () -> Json.write(out, json -> write(json, batch.get(0)));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.compact(bytes)) {
      for (int i = 0; i < batch.size(); i++) {
        json.writeRaw(first && i == 0 ? "\n" : ",\n");
        write(json, batch.get(i));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return () -> bytes.writeTo(out);
  }

  @Override
  public void finish() throws IOException {
    if (!lone) {
      out.write(new byte[] {'\n', ']', '\n'});
    }
  }

  /** Writes the object of one outcome. */
  public static void write(JsonGenerator json, Outcome outcome) throws IOException {
    Json.answer(json, same -> writeFields(same, outcome));
  }

  /** Writes the fields of one outcome into an object that is open. */
  public static void writeFields(JsonGenerator json, Outcome outcome) throws IOException {
    if (!outcome.origin().name().isEmpty()) {
      json.writeStringField("name", outcome.origin().name());
    }
    json.writeStringField("status", outcome.status());
    ConvectException error = outcome.error();
    if (error != null) {
      json.writeObjectFieldStart("error");
      Json.errorFields(json, error, outcome.input());
      if (outcome.origin().line() > 0) {
        json.writeNumberField("line", outcome.origin().line());
      }
      json.writeEndObject();
    }
    Solution solution = outcome.solution();
    if (solution != null) {
      json.writeStringField("backend", solution.backend());
      json.writeStringField("correlation", solution.correlation().id());
      json.writeStringField("phase", Words.id(solution.phase()));
      json.writeStringField("regime", Words.id(solution.regime()));
      json.writeNumberField("iterations", solution.iterations());
      Json.results(json, outcome.figures());
    }
    Json.warnings(json, outcome.warnings());
    if (solution != null) {
      Json.strings(
          json, "skipped_checks", solution.skippedChecks().stream().map(WarningCode::id).toList());
    }
    if (solution != null && !solution.problem().method().equals("mean")) {
      json.writeFieldName("profile");
      DataTable.of(solution.profile().orElseThrow()).write(json);
    }
    for (ResultBlock block : outcome.supplements()) {
      block.writeFields(json);
    }
  }
}
