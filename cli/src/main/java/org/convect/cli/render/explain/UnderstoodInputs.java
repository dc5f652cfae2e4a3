package org.convect.cli.render.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.FinKeys;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.JetKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.LayerKeys;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.RadiationKeys;
import org.convect.cases.internal.keys.SizeKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.keys.VersionKeys;
import org.convect.cases.internal.keys.WallKeys;
import org.convect.cases.internal.problem.PipeSize;
import org.convect.cases.internal.problem.ProblemBuilder;
import org.convect.cases.internal.units.Decimals;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.write.NamedValue;
import org.convect.cases.internal.write.Outcome;
import org.convect.properties.Material;
import org.convect.properties.Materials;

/** The inputs of a case as they were understood, with the defaults that applied. */
public final class UnderstoodInputs {
  private static final int FIGURES = 6;

  /** Where a value came from. */
  public enum Origin {
    GIVEN,
    DEFAULT,
    FOUND,
    VARIED,
    /** From the name of a material or a pipe size. */
    LOOKED_UP;

    /** Returns the mark beside such a value, which is empty for one that was given. */
    public String label() {
      return this == GIVEN ? "" : "(" + Words.id(this).replace('-', ' ') + ")";
    }
  }

  /** A number that a material's name stands for, unless the case gives it. */
  private record MaterialProperty(Key name, Key number, ToDoubleFunction<Material> value) {}

  private static final List<MaterialProperty> MATERIAL_PROPERTIES =
      List.of(
          new MaterialProperty(
              FinKeys.FIN_MATERIAL, FinKeys.FIN_CONDUCTIVITY, Material::conductivity),
          new MaterialProperty(
              LayerKeys.WALL_MATERIAL, LayerKeys.WALL_CONDUCTIVITY, Material::conductivity),
          new MaterialProperty(
              LayerKeys.INSULATION_MATERIAL,
              LayerKeys.INSULATION_CONDUCTIVITY,
              Material::conductivity),
          new MaterialProperty(TransientKeys.SOLID, TransientKeys.SOLID_DENSITY, Material::density),
          new MaterialProperty(
              TransientKeys.SOLID, TransientKeys.SOLID_SPECIFIC_HEAT, Material::specificHeat),
          new MaterialProperty(
              TransientKeys.SOLID, TransientKeys.SOLID_CONDUCTIVITY, Material::conductivity));

  /**
   * One input.
   *
   * @param text as it was typed, or as it would be
   * @param quantity its value, if it is a number
   */
  public record Entry(Key key, Origin origin, String text, Optional<Quantity> quantity) {
    /** Returns the number in SI, with its deviation, or an empty string for a word. */
    public String si() {
      return quantity.map(value -> UnderstoodInputs.si(key, value)).orElse("");
    }
  }

  private UnderstoodInputs() {}

  /** Returns the inputs of an outcome; of one that failed, those that were given. */
  public static List<Entry> of(Outcome outcome, ProblemBuilder problems) {
    Case input = outcome.input();
    List<Entry> entries = new ArrayList<>();
    if (input == null) {
      return entries;
    }
    for (Key key : input.paths()) {
      entries.add(new Entry(key, Origin.GIVEN, input.typed(key), input.quantity(key)));
    }
    if (outcome.solution() != null) {
      Case solved = input.without(QuestionKeys.FIND, QuestionKeys.TARGET, QuestionKeys.BETWEEN);
      for (NamedValue found : outcome.extras()) {
        Key key = input.vocabulary().get(found.id());
        solved = solved.with(key, found.value());
        entries.removeIf(entry -> entry.key().equals(key));
        entries.add(chosen(solved, key, Origin.FOUND));
      }
      entries.addAll(defaults(solved, problems));
      entries.addAll(lookedUp(solved));
    }
    entries.removeIf(
        entry ->
            entry.key().equals(CaseKeys.NAME) || entry.key().equals(VersionKeys.FORMAT_VERSION));
    entries.sort(Comparator.comparing(Entry::key, input.vocabulary()));
    return entries;
  }

  /** Returns the materials from which some of these inputs were looked up. */
  public static List<Material> materials(List<Entry> entries) {
    Map<Key, Entry> byKey = new HashMap<>();
    entries.forEach(entry -> byKey.put(entry.key(), entry));
    List<Material> materials = new ArrayList<>();
    for (MaterialProperty property : MATERIAL_PROPERTIES) {
      Entry name = byKey.get(property.name());
      Entry number = byKey.get(property.number());
      if (name != null && number != null && number.origin() == Origin.LOOKED_UP) {
        materials.add(Materials.get(name.text()));
      }
    }
    return materials;
  }

  /** Returns the numbers behind the names of materials and of a pipe size. */
  private static List<Entry> lookedUp(Case solved) {
    Map<Key, Double> numbers = new HashMap<>();
    for (MaterialProperty property : MATERIAL_PROPERTIES) {
      solved
          .text(property.name())
          .map(Materials::get)
          .ifPresent(
              named -> numbers.put(property.number(), property.value().applyAsDouble(named)));
    }
    if (solved.has(SizeKeys.PIPE_SIZE)) {
      PipeSize size = PipeSize.of(solved.typed(SizeKeys.PIPE_SIZE));
      numbers.put(SizeKeys.DIAMETER, size.bore());
      if (solved.has(LayerKeys.WALL_MATERIAL) || solved.has(LayerKeys.WALL_CONDUCTIVITY)) {
        numbers.put(LayerKeys.WALL_THICKNESS, size.wall());
      }
    }
    numbers.keySet().removeIf(solved::has);
    List<Entry> entries = new ArrayList<>();
    numbers.forEach(
        (key, value) -> entries.add(chosen(solved.with(key, value), key, Origin.LOOKED_UP)));
    return entries;
  }

  /** Finds the defaults that apply by giving each in turn: a key with no effect is refused. */
  private static List<Entry> defaults(Case solved, ProblemBuilder problems) {
    GeometryKind geometry =
        Stream.of(GeometryKind.values())
            .filter(kind -> kind.id().equals(solved.typed(CaseKeys.GEOMETRY)))
            .findFirst()
            .orElseThrow();
    List<Entry> entries = new ArrayList<>();
    for (Key key : Keys.ALL.keys()) {
      String fallback =
          key.geometries().contains(geometry) && !solved.has(key)
              ? fallback(key, geometry, solved)
              : "";
      if (!fallback.isEmpty() && takes(problems, solved.with(key, fallback))) {
        entries.add(chosen(solved.with(key, fallback), key, Origin.DEFAULT));
      }
    }
    return entries;
  }

  private static String fallback(Key key, GeometryKind geometry, Case solved) {
    if (key.equals(SizeKeys.LENGTH) || key.equals(SizeKeys.WIDTH)) {
      return "1";
    }
    if (key.equals(RadiationKeys.SURROUNDINGS_TEMPERATURE)) {
      return surroundings(solved, RadiationKeys.EMISSIVITY, FlowKeys.FLUID_TEMPERATURE)
          .or(() -> surroundings(solved, WallKeys.OUTER_EMISSIVITY, WallKeys.AMBIENT_TEMPERATURE))
          .orElse("");
    }
    return key.equals(JetKeys.ARRANGEMENT) ? key.choices().get(0) : key.fallback(geometry);
  }

  /** A surface that radiates does so to the temperature of the fluid around it. */
  private static Optional<String> surroundings(Case solved, Key emissivity, Key around) {
    return solved
        .quantity(emissivity)
        .filter(given -> given.value() > 0)
        .flatMap(radiates -> solved.quantity(around))
        .map(temperature -> temperature.value() + " K");
  }

  private static boolean takes(ProblemBuilder problems, Case spelt) {
    try {
      problems.of(spelt);
      return true;
    } catch (ConvectException idle) {
      return false;
    }
  }

  private static Entry chosen(Case source, Key key, Origin origin) {
    Optional<Quantity> quantity = source.quantity(key);
    return new Entry(
        key, origin, quantity.map(value -> si(key, value)).orElse(source.typed(key)), quantity);
  }

  private static String si(Key key, Quantity quantity) {
    String deviation = quantity.uncertain() ? " ± " + Decimals.of(quantity.deviation(), 3) : "";
    return (Decimals.of(quantity.value(), FIGURES)
            + deviation
            + " "
            + key.dimension().si().symbol())
        .strip();
  }

  /** Returns the inputs of the first outcome that was solved, without any value found for it. */
  public static List<Entry> shared(List<Outcome> outcomes, ProblemBuilder problems) {
    Outcome sample =
        outcomes.stream()
            .filter(outcome -> outcome.solution() != null)
            .findFirst()
            .orElse(outcomes.get(0));
    List<Entry> inputs = of(sample, problems);
    inputs.removeIf(entry -> entry.origin() == Origin.FOUND);
    return inputs;
  }
}
