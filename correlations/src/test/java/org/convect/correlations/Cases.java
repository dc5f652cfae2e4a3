package org.convect.correlations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convect.base.Warning;
import org.convect.base.internal.Words;
import org.convect.correlations.internal.Catalog;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Family;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.Resistance;

/**
 * Groups from a line of words, such as {@code pipe flux reynolds=1e3 prandtl=5 length-ratio=100}.
 */
final class Cases {
  private static final Map<Enum<?>, String> IDS = new HashMap<>();

  private Cases() {}

  /**
   * Returns Convect's formulas, made anew. Those of {@link Correlations#standard()} are made once
   * in a JVM, so a mutation run could not test their constructors.
   */
  static Correlations fresh() {
    try {
      Method create = Catalog.class.getDeclaredMethod("createHeat");
      create.setAccessible(true);
      List<?> formulas = (List<?>) create.invoke(null);
      return Correlations.standard().with(formulas.stream().map(Correlation.class::cast).toList());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the catalog cannot be made", e);
    }
  }

  static Groups groups(String line) {
    Map<String, Double> numbers = new HashMap<>();
    List<String> words = List.of(line.strip().split(" +"));
    for (String word : words) {
      if (word.contains("=")) {
        numbers.put(word.split("=", 2)[0], Double.valueOf(word.split("=", 2)[1]));
      }
    }
    Groups groups =
        Groups.of(
                among(words, Surface.values(), null),
                take(numbers, "reynolds"),
                take(numbers, "prandtl"))
            .withWall(
                take(numbers, "viscosity-ratio"),
                take(numbers, "prandtl-ratio"),
                take(numbers, "temperature-ratio"),
                !words.contains("cooled"))
            .with(among(words, Boundary.values(), Boundary.TEMPERATURE))
            .with(among(words, Entry.values(), Entry.COMBINED))
            .with(among(words, FrictionLaw.values(), FrictionLaw.COLEBROOK));
    if (groups.surface().isNatural()) {
      groups =
          groups
              .withFlow(0, groups.prandtl())
              .withRayleigh(take(numbers, "rayleigh"), groups.prandtl());
    } else if (numbers.containsKey("grashof")) {
      groups =
          groups.withBuoyancy(
              among(words, Buoyancy.values(), Buoyancy.NONE), take(numbers, "grashof"));
    }
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      groups =
          groups.with(among(List.of(number.getKey()), Ratio.values(), null), number.getValue());
    }
    return groups;
  }

  /** Returns the model of {@code auto} or of an id, for the family that the line names. */
  static Model model(Correlations registry, String id, String line) {
    Family family = family(line);
    Models models = new Models(registry);
    return id.equals("auto")
        ? models.auto(groups(line), family)
        : models.of(registry.get(id), groups(line), family);
  }

  private static Family family(String line) {
    return among(List.of(line.split(" ")), Family.values(), Family.UNSTATED);
  }

  static Resistance resistance(String line) {
    return new Models(Correlations.standard()).resistance(groups(line), family(line)).orElseThrow();
  }

  /** Evaluates {@code auto}, {@code resistance} or an id. */
  static Evaluation evaluate(String id, String line) {
    return evaluate(Correlations.standard(), id, line);
  }

  static Evaluation evaluate(Correlations registry, String id, String line) {
    return id.equals("resistance")
        ? resistance(line).evaluate(groups(line))
        : model(registry, id, line).evaluate(groups(line));
  }

  /** Returns a mean; or, for {@code ID at 0.5} and {@code ID at peak}, a local value. */
  static double value(String what, String line) {
    return value(Correlations.standard(), what, line);
  }

  static double value(Correlations registry, String what, String line) {
    String[] parts = what.split(" at ", 2);
    if (parts.length == 1) {
      return evaluate(registry, what, line).value();
    }
    if (parts[0].equals("resistance")) {
      return resistance(line).local(groups(line), Double.parseDouble(parts[1]));
    }
    Model model = model(registry, parts[0], line);
    Groups groups = groups(line);
    return parts[1].equals("peak")
        ? model.localAtPeak(groups, model.evaluate(groups))
        : model.local(groups, Double.parseDouble(parts[1]));
  }

  static List<Warning> doubts(Evaluation evaluation) {
    List<Warning> doubts = new ArrayList<>();
    evaluation.doubts(doubts::add);
    return doubts;
  }

  /** Returns the fields of each line of a resource, between semicolons, without its comments. */
  static Stream<List<String>> rows(String resource) {
    try (InputStream in = Cases.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.split("; ")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks each row of a resource, and names the one that fails. */
  static void forEachRow(String resource, Consumer<List<String>> check) {
    List<List<String>> rows = rows(resource).toList();
    assertThat(rows).isNotEmpty();
    for (List<String> row : rows) {
      try {
        check.accept(row);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(row + ": " + failure.getMessage(), failure);
      }
    }
  }

  private static double take(Map<String, Double> numbers, String name) {
    return Objects.requireNonNullElse(numbers.remove(name), 1.0);
  }

  private static <E extends Enum<E>> E among(List<String> words, E[] constants, E fallback) {
    for (E constant : constants) {
      if (words.contains(IDS.computeIfAbsent(constant, Words::id))) {
        return constant;
      }
    }
    return Objects.requireNonNull(fallback, () -> "nothing known in " + words);
  }
}
