package org.convect.cases.internal.problem;

import java.util.List;
import java.util.function.Consumer;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.LayerKeys;
import org.convect.cases.internal.keys.RadiationKeys;
import org.convect.cases.internal.keys.SizeKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.keys.TubeKeys;
import org.convect.cases.internal.keys.WallKeys;
import org.convect.solvers.Flow;
import org.convect.solvers.FlowArrangement;
import org.convect.solvers.Solid;
import org.convect.solvers.TubeStream;
import org.convect.solvers.Wall;

/** Builds the wall of a case. */
final class WallBuilder {
  private static final List<Key> CONDITIONS =
      List.of(
          WallKeys.SURFACE_TEMPERATURE,
          WallKeys.HEAT_FLUX,
          WallKeys.HEAT_RATE,
          WallKeys.AMBIENT_TEMPERATURE,
          WallKeys.OUTER_SURFACE_TEMPERATURE,
          WallKeys.INNER_TEMPERATURE,
          TubeKeys.TUBE_FLUID,
          TransientKeys.INITIAL_TEMPERATURE);
  private static final List<Key> OUTSIDES =
      List.of(
          WallKeys.OUTER_COEFFICIENT,
          WallKeys.OVERALL_COEFFICIENT,
          WallKeys.LINEAR_COEFFICIENT,
          WallKeys.AMBIENT_FLUID,
          WallKeys.BURIAL_DEPTH);
  private static final List<Key> ENDS =
      List.of(
          TransientKeys.FINAL_TEMPERATURE,
          TransientKeys.FINAL_CENTRE_TEMPERATURE,
          TransientKeys.TIME);
  private static final List<Key> OTHER_WALLS =
      List.of(WallKeys.OTHER_WALL_HEAT_FLUX, WallKeys.OTHER_WALL_TEMPERATURE);

  private static final List<Key> TUBE_RATES =
      List.of(TubeKeys.TUBE_MASS_FLOW, TubeKeys.TUBE_VOLUME_FLOW, TubeKeys.TUBE_VELOCITY);

  private WallBuilder() {}

  static Wall of(KeyReader in, CaseFluids fluids) {
    Wall wall = withOtherWall(layered(condition(in, fluids), in), in);
    if (in.has(WallKeys.OUTER_EMISSIVITY)) {
      double emissivity = in.number(WallKeys.OUTER_EMISSIVITY);
      return in.has(RadiationKeys.SURROUNDINGS_TEMPERATURE)
          ? wall.outerRadiation(emissivity, in.number(RadiationKeys.SURROUNDINGS_TEMPERATURE))
          : wall.outerRadiation(emissivity);
    }
    if (!in.has(RadiationKeys.EMISSIVITY)) {
      return wall;
    }
    return in.has(RadiationKeys.SURROUNDINGS_TEMPERATURE)
        ? wall.radiation(
            in.number(RadiationKeys.EMISSIVITY), in.number(RadiationKeys.SURROUNDINGS_TEMPERATURE))
        : wall.radiation(in.number(RadiationKeys.EMISSIVITY));
  }

  private static Wall condition(KeyReader in, CaseFluids fluids) {
    Key given = in.atMostOne(CONDITIONS);
    if (given == null) {
      return Wall.isothermal();
    }
    if (given.equals(TubeKeys.TUBE_FLUID)) {
      return Wall.tubeStream(tubeStream(in, fluids));
    }
    double value = in.number(given);
    if (given.equals(WallKeys.SURFACE_TEMPERATURE)) {
      return Wall.surfaceTemperature(value);
    } else if (given.equals(WallKeys.HEAT_FLUX)) {
      return Wall.heatFlux(value);
    } else if (given.equals(WallKeys.HEAT_RATE)) {
      return Wall.heatRate(value);
    } else if (given.equals(WallKeys.AMBIENT_TEMPERATURE)) {
      return ambient(value, in, fluids);
    } else if (given.equals(WallKeys.OUTER_SURFACE_TEMPERATURE)) {
      return Wall.outerSurfaceTemperature(value);
    } else if (given.equals(WallKeys.INNER_TEMPERATURE)) {
      return Wall.innerTemperature(value);
    }
    return storedHeat(value, in);
  }

  private static Wall withOtherWall(Wall wall, KeyReader in) {
    Key given = in.atMostOne(OTHER_WALLS);
    if (given == null) {
      return wall;
    }
    return given.equals(WallKeys.OTHER_WALL_HEAT_FLUX)
        ? wall.otherWallHeatFlux(in.number(given))
        : wall.otherWallTemperature(in.number(given));
  }

  private static Wall ambient(double temperature, KeyReader in, CaseFluids fluids) {
    boolean windAlone = in.has(WallKeys.AMBIENT_VELOCITY) && in.atMostOne(OUTSIDES) == null;
    Key outside = windAlone ? WallKeys.AMBIENT_FLUID : in.exactlyOne(OUTSIDES);
    if (outside.equals(WallKeys.AMBIENT_FLUID)) {
      Flow around = Flow.of(fluids.ambient(in)).temperature(temperature);
      return Wall.crossFlow(around.velocity(in.number(WallKeys.AMBIENT_VELOCITY, 0)));
    }
    double value = in.number(outside);
    if (outside.equals(WallKeys.OVERALL_COEFFICIENT)) {
      return Wall.overall(temperature, value);
    } else if (outside.equals(WallKeys.LINEAR_COEFFICIENT)) {
      return Wall.linear(temperature, value);
    } else if (outside.equals(WallKeys.OUTER_COEFFICIENT)) {
      return Wall.ambient(temperature, value);
    }
    return Wall.buried(temperature, value, in.number(WallKeys.SOIL_CONDUCTIVITY));
  }

  private static TubeStream tubeStream(KeyReader in, CaseFluids fluids) {
    Flow flow = Flow.of(fluids.inTubes(in)).temperature(in.number(TubeKeys.TUBE_FLUID_TEMPERATURE));
    if (in.has(TubeKeys.TUBE_PRESSURE)) {
      flow = flow.pressure(in.number(TubeKeys.TUBE_PRESSURE));
    }
    Key rate = in.exactlyOne(TUBE_RATES);
    double value = in.number(rate);
    if (rate.equals(TubeKeys.TUBE_MASS_FLOW)) {
      flow = flow.massFlow(value);
    } else {
      flow = rate.equals(TubeKeys.TUBE_VOLUME_FLOW) ? flow.volumeFlow(value) : flow.velocity(value);
    }
    return TubeStream.of(flow)
        .passes(in.count(TubeKeys.TUBE_PASSES))
        .fouling(in.number(TubeKeys.TUBE_FOULING))
        .arrangement(
            GeometryBuilder.constant(FlowArrangement.class, in.text(TubeKeys.FLOW_ARRANGEMENT)));
  }

  private static Wall layered(Wall bare, KeyReader in) {
    Wall wall = bare;
    if (in.has(LayerKeys.FOULING)) {
      wall = wall.fouling(in.number(LayerKeys.FOULING));
    }
    if (in.has(LayerKeys.OUTER_FOULING)) {
      wall = wall.outerFouling(in.number(LayerKeys.OUTER_FOULING));
    }
    if (in.has(LayerKeys.WALL_THICKNESS)
        || in.has(LayerKeys.WALL_CONDUCTIVITY)
        || in.has(LayerKeys.WALL_MATERIAL)) {
      wall =
          wall.shell(
              wallThickness(in),
              CaseMaterials.conductivity(in, LayerKeys.WALL_CONDUCTIVITY, LayerKeys.WALL_MATERIAL));
    }
    if (in.has(LayerKeys.INSULATION_THICKNESS)
        || in.has(LayerKeys.INSULATION_CONDUCTIVITY)
        || in.has(LayerKeys.INSULATION_MATERIAL)) {
      wall =
          wall.insulation(
              in.number(LayerKeys.INSULATION_THICKNESS),
              CaseMaterials.conductivity(
                  in, LayerKeys.INSULATION_CONDUCTIVITY, LayerKeys.INSULATION_MATERIAL));
    }
    return wall;
  }

  private static double wallThickness(KeyReader in) {
    return in.has(SizeKeys.PIPE_SIZE) && !in.has(LayerKeys.WALL_THICKNESS)
        ? PipeSize.of(in.text(SizeKeys.PIPE_SIZE)).wall()
        : in.number(LayerKeys.WALL_THICKNESS);
  }

  /** Says so if a standard pipe loses heat outwards, and its own wall is left out. */
  static void noteMissingWall(KeyReader in, Consumer<String> notices) {
    if (in.has(SizeKeys.PIPE_SIZE)
        && !in.has(LayerKeys.WALL_CONDUCTIVITY)
        && !in.has(LayerKeys.WALL_MATERIAL)
        && !in.has(WallKeys.OVERALL_COEFFICIENT)
        && (in.has(WallKeys.AMBIENT_TEMPERATURE) || in.has(WallKeys.OUTER_SURFACE_TEMPERATURE))) {
      notices.accept(
          "the wall of pipe_size is left out, so the outside starts at the bore; give wall_material or wall_conductivity to count it");
    }
  }

  private static Wall storedHeat(double initial, KeyReader in) {
    Solid solid = CaseMaterials.solid(in);
    Key end = in.exactlyOne(ENDS);
    double value = in.number(end);
    if (end.equals(TransientKeys.FINAL_TEMPERATURE)) {
      return Wall.transientTo(solid, initial, value);
    }
    return end.equals(TransientKeys.TIME)
        ? Wall.transientFor(solid, initial, value)
        : Wall.transientToCentre(solid, initial, value);
  }
}
