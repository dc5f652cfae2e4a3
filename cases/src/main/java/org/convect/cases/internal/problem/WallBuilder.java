package org.convect.cases.internal.problem;

import static org.convect.cases.internal.keys.Key.AMBIENT_TEMPERATURE;
import static org.convect.cases.internal.keys.Key.AMBIENT_VELOCITY;
import static org.convect.cases.internal.keys.Key.EMISSIVITY;
import static org.convect.cases.internal.keys.Key.FINAL_TEMPERATURE;
import static org.convect.cases.internal.keys.Key.HEAT_FLUX;
import static org.convect.cases.internal.keys.Key.HEAT_RATE;
import static org.convect.cases.internal.keys.Key.INITIAL_TEMPERATURE;
import static org.convect.cases.internal.keys.Key.INSULATION_CONDUCTIVITY;
import static org.convect.cases.internal.keys.Key.INSULATION_THICKNESS;
import static org.convect.cases.internal.keys.Key.OTHER_WALL_HEAT_FLUX;
import static org.convect.cases.internal.keys.Key.OUTER_COEFFICIENT;
import static org.convect.cases.internal.keys.Key.OUTER_SURFACE_TEMPERATURE;
import static org.convect.cases.internal.keys.Key.OVERALL_COEFFICIENT;
import static org.convect.cases.internal.keys.Key.SURFACE_TEMPERATURE;
import static org.convect.cases.internal.keys.Key.SURROUNDINGS_TEMPERATURE;
import static org.convect.cases.internal.keys.Key.WALL_CONDUCTIVITY;
import static org.convect.cases.internal.keys.Key.WALL_THICKNESS;

import java.util.List;
import java.util.function.Consumer;
import org.convect.cases.internal.keys.Key;
import org.convect.solvers.Flow;
import org.convect.solvers.Solid;
import org.convect.solvers.Wall;

/** Builds the wall of a case. */
final class WallBuilder {
  private static final List<Key> CONDITIONS =
      List.of(
          SURFACE_TEMPERATURE,
          HEAT_FLUX,
          HEAT_RATE,
          AMBIENT_TEMPERATURE,
          OUTER_SURFACE_TEMPERATURE,
          INITIAL_TEMPERATURE);
  private static final List<Key> OUTSIDES =
      List.of(OUTER_COEFFICIENT, OVERALL_COEFFICIENT, AMBIENT_VELOCITY);
  private static final List<Key> ENDS = List.of(FINAL_TEMPERATURE, Key.TIME);
  private static final List<Key> CONDUCTION_ENDS =
      List.of(FINAL_TEMPERATURE, Key.FINAL_CENTRE_TEMPERATURE, Key.TIME);
  private static final List<Key> OTHER_WALLS =
      List.of(OTHER_WALL_HEAT_FLUX, Key.OTHER_WALL_TEMPERATURE);

  private WallBuilder() {}

  static Wall of(KeyReader in, CaseFluids fluids) {
    Wall wall = withOtherWall(condition(in, fluids), in);
    if (!in.has(EMISSIVITY)) {
      return wall;
    }
    return in.has(SURROUNDINGS_TEMPERATURE)
        ? wall.radiation(in.number(EMISSIVITY), in.number(SURROUNDINGS_TEMPERATURE))
        : wall.radiation(in.number(EMISSIVITY));
  }

  private static Wall condition(KeyReader in, CaseFluids fluids) {
    Key given = in.atMostOne(CONDITIONS);
    if (given == null) {
      return Wall.isothermal();
    }
    double value = in.number(given);
    return switch (given) {
      case SURFACE_TEMPERATURE -> Wall.surfaceTemperature(value);
      case HEAT_FLUX -> Wall.heatFlux(value);
      case HEAT_RATE -> Wall.heatRate(value);
      case AMBIENT_TEMPERATURE -> ambient(value, in, fluids);
      case OUTER_SURFACE_TEMPERATURE -> layered(Wall.outerSurfaceTemperature(value), in);
      default -> storedHeat(value, in);
    };
  }

  private static Wall withOtherWall(Wall wall, KeyReader in) {
    Key given = in.atMostOne(OTHER_WALLS);
    if (given == null) {
      return wall;
    }
    return given == OTHER_WALL_HEAT_FLUX
        ? wall.otherWallHeatFlux(in.number(given))
        : wall.otherWallTemperature(in.number(given));
  }

  private static Wall ambient(double temperature, KeyReader in, CaseFluids fluids) {
    Key outside = in.exactlyOne(OUTSIDES);
    double value = in.number(outside);
    return switch (outside) {
      case OVERALL_COEFFICIENT -> Wall.overall(temperature, value);
      case OUTER_COEFFICIENT -> layered(Wall.ambient(temperature, value), in);
      default ->
          layered(
              Wall.crossFlow(Flow.of(fluids.ambient(in)).temperature(temperature).velocity(value)),
              in);
    };
  }

  private static Wall layered(Wall bare, KeyReader in) {
    Wall wall = bare;
    if (in.has(WALL_THICKNESS) || in.has(WALL_CONDUCTIVITY) || in.has(Key.WALL_MATERIAL)) {
      wall =
          wall.shell(
              wallThickness(in),
              CaseMaterials.conductivity(in, WALL_CONDUCTIVITY, Key.WALL_MATERIAL));
    }
    if (in.has(INSULATION_THICKNESS)
        || in.has(INSULATION_CONDUCTIVITY)
        || in.has(Key.INSULATION_MATERIAL)) {
      wall =
          wall.insulation(
              in.number(INSULATION_THICKNESS),
              CaseMaterials.conductivity(in, INSULATION_CONDUCTIVITY, Key.INSULATION_MATERIAL));
    }
    return wall;
  }

  private static double wallThickness(KeyReader in) {
    return in.has(Key.PIPE_SIZE) && !in.has(WALL_THICKNESS)
        ? PipeSize.of(in.text(Key.PIPE_SIZE)).wall()
        : in.number(WALL_THICKNESS);
  }

  /** Says so if a standard pipe loses heat outwards, and its own wall is left out. */
  static void noteMissingWall(KeyReader in, Consumer<String> notices) {
    if (in.has(Key.PIPE_SIZE)
        && !in.has(WALL_CONDUCTIVITY)
        && !in.has(Key.WALL_MATERIAL)
        && !in.has(OVERALL_COEFFICIENT)
        && (in.has(AMBIENT_TEMPERATURE) || in.has(OUTER_SURFACE_TEMPERATURE))) {
      notices.accept(
          "the wall of pipe_size is left out, so the outside starts at the bore; give wall_material or wall_conductivity to count it");
    }
  }

  private static Wall storedHeat(double initial, KeyReader in) {
    Solid solid = CaseMaterials.solid(in);
    boolean hasCentre =
        in.has(Key.FINAL_CENTRE_TEMPERATURE) || in.text(Key.METHOD).equals("conduction");
    Key end = in.exactlyOne(hasCentre ? CONDUCTION_ENDS : ENDS);
    return switch (end) {
      case FINAL_TEMPERATURE -> Wall.transientTo(solid, initial, in.number(end));
      case FINAL_CENTRE_TEMPERATURE -> Wall.transientToCentre(solid, initial, in.number(end));
      default -> Wall.transientFor(solid, initial, in.number(end));
    };
  }
}
