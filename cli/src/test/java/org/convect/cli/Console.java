package org.convect.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convect.cli.shell.Terminal;

/** One run of the command through its entry point, and what it printed. */
public record Console(int exit, String out, String err) {
  /** Runs a command line. */
  public static Console run(String... args) {
    return feed("", args);
  }

  /** Runs a command line with text on standard input. */
  public static Console feed(String input, String... args) {
    return feed(input.getBytes(StandardCharsets.UTF_8), args);
  }

  /** Runs a command line with bytes on standard input. */
  public static Console feed(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream messages = new PrintStream(err, true, StandardCharsets.UTF_8);
    int exit =
        Main.run(new Terminal(new ByteArrayInputStream(input), out, messages, false, false), args);
    return new Console(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Solves YAML whose lines are set apart by semicolons, and asks for JSON. */
  public static Console solve(String keys) {
    return feed(keys.replace("; ", "\n"), "solve", "-", "--format", "json");
  }

  /** Skips a test where CoolProp's library is missing; with CI=true it goes on, and so fails. */
  public static void assumeCoolProp() {
    Console probe = run("props", "air", "--temperature=300K", "--backend=coolprop");
    assumeTrue(probe.exit() == 0 || "true".equals(System.getenv("CI")), probe.err());
  }

  /** Returns the path of one of the tables that the tests keep. */
  public static String file(String name) {
    return Path.of("src/test/resources/org/convect/cli/files", name).toString();
  }

  /** Returns the path of a file in the examples folder. */
  public static String example(String name) {
    return Path.of("..", "examples", name).toString();
  }

  /**
   * Returns the map, list, string, double or boolean at a JSON path such as {@code 0/results/h}, or
   * null.
   */
  public Object json(String path) {
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      parser.nextToken();
      Object at = value(parser);
      if (parser.nextToken() != null) {
        throw new AssertionError("more than one JSON value: " + out);
      }
      for (String step : path.isEmpty() ? new String[0] : path.split("/", -1)) {
        if (at == null) {
          throw new AssertionError("no " + path + " in " + this);
        }
        at =
            at instanceof List<?> list
                ? list.get(Integer.parseInt(step))
                : ((Map<?, ?>) at).get(step);
      }
      return at;
    } catch (IOException e) {
      throw new UncheckedIOException(toString(), e);
    }
  }

  /** Returns the number at a JSON path. */
  public double number(String path) {
    if (json(path) instanceof Double number) {
      return number;
    }
    throw new AssertionError("no number at " + path + " in " + this);
  }

  /** Returns one of a lone case's results. */
  public double result(String id) {
    return number("results/" + id);
  }

  /** Returns the size of the JSON array at a path. */
  public int size(String path) {
    return ((List<?>) json(path)).size();
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        if (fields.put(name, value(parser)) != null) {
          throw new AssertionError(name + " is written twice");
        }
      }
      return fields;
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return items;
    }
    if (parser.currentToken().isNumeric()) {
      return parser.getDoubleValue();
    }
    return parser.currentToken().isBoolean() ? parser.getBooleanValue() : parser.getText();
  }

  /** Returns the cells under a heading of CSV output; of two such headings, the last. */
  public List<String> column(String heading) {
    List<List<String>> rows = out.lines().map(Console::cells).toList();
    int index = rows.isEmpty() ? -1 : rows.get(0).lastIndexOf(heading);
    if (index < 0) {
      throw new AssertionError("no column " + heading + " in " + this);
    }
    return rows.stream().skip(1).map(row -> row.get(index)).toList();
  }

  private static List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || (line.charAt(at) == ',' && !quoted)) {
        String cell = line.substring(start, at);
        cells.add(
            cell.startsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                : cell);
        start = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }
}
