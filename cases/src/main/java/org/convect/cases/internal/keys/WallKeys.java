package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.except;
import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Conditions.BODY;
import static org.convect.cases.internal.keys.Conditions.CONDUIT;
import static org.convect.cases.internal.keys.GeometryKind.ANNULUS;
import static org.convect.cases.internal.keys.GeometryKind.HEAT_SINK;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.temperature;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.Release.V0_1;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** The condition at the wall, and what surrounds a wall that has an outside. */
public final class WallKeys {
  static final KeyGroup GROUP = new KeyGroup();

  private static final Condition AMBIENT = except(HEAT_SINK).and(with("ambient_temperature"));

  public static final Key SURFACE_TEMPERATURE =
      GROUP.add(
          V0_1,
          temperature("surface_temperature", "a wall at one temperature")
              .mistakenFor("wall_temperature plate_temperature"));
  public static final Key HEAT_FLUX =
      GROUP.add(
          V0_1,
          number("heat_flux", Dimension.HEAT_FLUX, "a uniform flux, positive into the fluid")
              .signed()
              .mistakenFor("flux wall_heat_flux"));
  public static final Key HEAT_RATE =
      GROUP.add(
          V0_1,
          number(
                  "heat_rate",
                  Dimension.POWER,
                  "the whole heat, spread evenly, positive into the fluid")
              .signed()
              .mistakenFor("power heat heat_load duty heat_transfer_rate"));
  public static final Key OTHER_WALL_HEAT_FLUX =
      GROUP.add(
          V0_1,
          number("other_wall_heat_flux", Dimension.HEAT_FLUX, "on the opposite wall")
              .signed()
              .only(on(ANNULUS).and(with("heat_flux", "heat_rate").or(is("method", "resolve"))))
              .tolerated());
  public static final Key OTHER_WALL_TEMPERATURE =
      GROUP.add(
          V0_2,
          temperature("other_wall_temperature", "of the opposite wall")
              .only(on(ANNULUS).and(is("method", "resolve")))
              .tolerated());
  public static final Key AMBIENT_TEMPERATURE =
      GROUP.add(
          V0_1,
          temperature("ambient_temperature", "of a reservoir or stream behind the wall")
              .only(except(HEAT_SINK))
              .mistakenFor("outside_temperature"));
  public static final Key OUTER_COEFFICIENT =
      GROUP.add(
          V0_1,
          number(
                  "outer_coefficient",
                  Dimension.COEFFICIENT,
                  "from the ambient to the outermost surface")
              .only(AMBIENT));
  public static final Key OVERALL_COEFFICIENT =
      GROUP.add(
          V0_1,
          number(
                  "overall_coefficient",
                  Dimension.COEFFICIENT,
                  "U from the ambient to the fluid, on the heated area")
              .only(AMBIENT));
  public static final Key LINEAR_COEFFICIENT =
      GROUP.add(
          V0_2,
          number(
                  "linear_coefficient",
                  Dimension.CONDUCTIVITY,
                  "the heat loss per length and kelvin, in place of overall_coefficient")
              .only(CONDUIT.and(AMBIENT)));
  public static final Key AMBIENT_FLUID =
      GROUP.add(
          V0_1,
          text(
                  "ambient_fluid",
                  "around the outside, at 1 atm; still unless it has an ambient_velocity")
              .only(CONDUIT.and(AMBIENT)));
  public static final Key AMBIENT_VELOCITY =
      GROUP.add(
          V0_1,
          number("ambient_velocity", Dimension.VELOCITY, "of a wind or current across the outside")
              .orZero()
              .only(CONDUIT.and(with("ambient_fluid")))
              .tolerated(CONDUIT.and(AMBIENT)));
  public static final Key OUTER_EMISSIVITY =
      GROUP.add(
          V0_2,
          number(
                  "outer_emissivity",
                  Dimension.FRACTION,
                  "of the outermost surface, for radiation beside its film")
              .from(0, 1)
              .only(CONDUIT.and(with("ambient_fluid", "outer_coefficient")))
              .tolerated());
  public static final Key BURIAL_DEPTH =
      GROUP.add(
          V0_2,
          length(
                  "burial_depth",
                  "from the ground's surface, which is at ambient_temperature, to the axis")
              .only(CONDUIT.and(AMBIENT)));
  public static final Key SOIL_CONDUCTIVITY =
      GROUP.add(
          V0_2,
          number("soil_conductivity", Dimension.CONDUCTIVITY, "of the soil around a buried pipe")
              .only(CONDUIT.and(with("burial_depth"))));
  public static final Key INNER_TEMPERATURE =
      GROUP.add(
          V0_2,
          temperature("inner_temperature", "of a lagged body, under its insulation").only(BODY));
  public static final Key OUTER_SURFACE_TEMPERATURE =
      GROUP.add(
          V0_1,
          temperature(
                  "outer_surface_temperature",
                  "of the outermost surface, behind wall and insulation")
              .only(CONDUIT));

  private WallKeys() {}
}
