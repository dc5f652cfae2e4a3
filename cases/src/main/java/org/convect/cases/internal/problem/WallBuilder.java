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
import org.convect.solvers.FlowArrangement;
import org.convect.solvers.Solid;
import org.convect.solvers.TubeStream;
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
          Key.INNER_TEMPERATURE,
          Key.TUBE_FLUID,
          INITIAL_TEMPERATURE);
  private static final List<Key> OUTSIDES =
      List.of(
          OUTER_COEFFICIENT,
          OVERALL_COEFFICIENT,
          Key.LINEAR_COEFFICIENT,
          Key.AMBIENT_FLUID,
          Key.BURIAL_DEPTH);
  private static final List<Key> ENDS = List.of(FINAL_TEMPERATURE, Key.TIME);
  private static final List<Key> CONDUCTION_ENDS =
      List.of(FINAL_TEMPERATURE, Key.FINAL_CENTRE_TEMPERATURE, Key.TIME);
  private static final List<Key> OTHER_WALLS =
      List.of(OTHER_WALL_HEAT_FLUX, Key.OTHER_WALL_TEMPERATURE);

  private static final List<Key> TUBE_RATES =
      List.of(Key.TUBE_MASS_FLOW, Key.TUBE_VOLUME_FLOW, Key.TUBE_VELOCITY);

  private WallBuilder() {}

  static Wall of(KeyReader in, CaseFluids fluids) {
    Wall wall = withOtherWall(condition(in, fluids), in);
    if (in.has(Key.OUTER_EMISSIVITY)) {
      double emissivity = in.number(Key.OUTER_EMISSIVITY);
      return in.has(SURROUNDINGS_TEMPERATURE)
          ? wall.outerRadiation(emissivity, in.number(SURROUNDINGS_TEMPERATURE))
          : wall.outerRadiation(emissivity);
    }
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
    if (given == Key.TUBE_FLUID) {
      return layered(Wall.tubeStream(tubeStream(in, fluids)), in);
    }
    double value = in.number(given);
    return switch (given) {
      case SURFACE_TEMPERATURE -> Wall.surfaceTemperature(value);
      case HEAT_FLUX -> Wall.heatFlux(value);
      case HEAT_RATE -> Wall.heatRate(value);
      case AMBIENT_TEMPERATURE -> ambient(value, in, fluids);
      case OUTER_SURFACE_TEMPERATURE -> layered(Wall.outerSurfaceTemperature(value), in);
      case INNER_TEMPERATURE -> layered(Wall.innerTemperature(value), in);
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
    boolean windAlone = in.has(AMBIENT_VELOCITY) && in.atMostOne(OUTSIDES) == null;
    Key outside = windAlone ? Key.AMBIENT_FLUID : in.exactlyOne(OUTSIDES);
    return switch (outside) {
      case OVERALL_COEFFICIENT -> Wall.overall(temperature, in.number(outside));
      case LINEAR_COEFFICIENT -> Wall.linear(temperature, in.number(outside));
      case OUTER_COEFFICIENT -> layered(Wall.ambient(temperature, in.number(outside)), in);
      case BURIAL_DEPTH ->
          layered(
              Wall.buried(temperature, in.number(outside), in.number(Key.SOIL_CONDUCTIVITY)), in);
      default -> {
        Flow around = Flow.of(fluids.ambient(in)).temperature(temperature);
        yield layered(Wall.crossFlow(around.velocity(in.number(AMBIENT_VELOCITY, 0))), in);
      }
    };
  }

  private static TubeStream tubeStream(KeyReader in, CaseFluids fluids) {
    Flow flow = Flow.of(fluids.inTubes(in)).temperature(in.number(Key.TUBE_FLUID_TEMPERATURE));
    if (in.has(Key.TUBE_PRESSURE)) {
      flow = flow.pressure(in.number(Key.TUBE_PRESSURE));
    }
    Key rate = in.exactlyOne(TUBE_RATES);
    flow =
        switch (rate) {
          case TUBE_MASS_FLOW -> flow.massFlow(in.number(rate));
          case TUBE_VOLUME_FLOW -> flow.volumeFlow(in.number(rate));
          default -> flow.velocity(in.number(rate));
        };
    return TubeStream.of(flow)
        .passes(in.count(Key.TUBE_PASSES))
        .fouling(in.number(Key.TUBE_FOULING))
        .arrangement(
            GeometryBuilder.constant(FlowArrangement.class, in.text(Key.FLOW_ARRANGEMENT)));
  }

  private static Wall layered(Wall bare, KeyReader in) {
    Wall wall = bare;
    if (in.has(Key.FOULING)) {
      wall = wall.fouling(in.number(Key.FOULING));
    }
    if (in.has(Key.OUTER_FOULING)) {
      wall = wall.outerFouling(in.number(Key.OUTER_FOULING));
    }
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
