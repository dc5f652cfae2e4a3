package org.convect.cases.internal.keys;

import static org.convect.cases.internal.keys.Condition.ALWAYS;
import static org.convect.cases.internal.keys.Condition.except;
import static org.convect.cases.internal.keys.Condition.is;
import static org.convect.cases.internal.keys.Condition.on;
import static org.convect.cases.internal.keys.Condition.with;
import static org.convect.cases.internal.keys.Condition.without;
import static org.convect.cases.internal.keys.Conditions.MOVING;
import static org.convect.cases.internal.keys.GeometryKind.ANNULUS;
import static org.convect.cases.internal.keys.GeometryKind.COIL;
import static org.convect.cases.internal.keys.GeometryKind.CYLINDER;
import static org.convect.cases.internal.keys.GeometryKind.DUCT;
import static org.convect.cases.internal.keys.GeometryKind.HEAT_SINK;
import static org.convect.cases.internal.keys.GeometryKind.PIPE;
import static org.convect.cases.internal.keys.GeometryKind.PLATE;
import static org.convect.cases.internal.keys.GeometryKind.SPHERE;
import static org.convect.cases.internal.keys.GeometryKind.TUBE_BANK;
import static org.convect.cases.internal.keys.KeyDeclaration.length;
import static org.convect.cases.internal.keys.KeyDeclaration.number;
import static org.convect.cases.internal.keys.KeyDeclaration.text;
import static org.convect.cases.internal.keys.KeyDeclaration.word;
import static org.convect.cases.internal.keys.Release.V0_1;
import static org.convect.cases.internal.keys.Release.V0_2;

import org.convect.cases.internal.units.Dimension;

/** How h is found, where local values are taken, and mass transfer by analogy. */
public final class MethodKeys {
  static final KeyGroup GROUP = new KeyGroup();

  private static final Condition POWER_LAW = is("correlation", "power-law");

  /** The constants imply the correlation. */
  private static final Condition IMPLIED_POWER_LAW =
      without("correlation").and(with("power_law_c"));

  private static final Condition PLAIN_SURFACE_IN_A_FLOW =
      except(HEAT_SINK, TUBE_BANK).or(on(TUBE_BANK).and(without("fin_thickness"))).and(MOVING);

  public static final Key CORRELATION =
      GROUP.add(
          V0_1,
          text("correlation", "an id from `convect correlations`, used as printed").orElse("auto"));
  public static final Key POWER_LAW_C =
      GROUP.add(
          V0_1,
          number("power_law_c", Dimension.NUMBER, "C in Nu = C Re^m Pr^n")
              .only(POWER_LAW)
              .tolerated(without("correlation")));
  public static final Key POWER_LAW_M =
      GROUP.add(
          V0_1,
          number("power_law_m", Dimension.NUMBER, "m in that formula")
              .signed()
              .only(POWER_LAW)
              .tolerated(IMPLIED_POWER_LAW));
  public static final Key POWER_LAW_N =
      GROUP.add(
          V0_1,
          number("power_law_n", Dimension.NUMBER, "n in that formula")
              .signed()
              .orElse("1/3")
              .only(POWER_LAW)
              .tolerated(IMPLIED_POWER_LAW));
  public static final Key POWER_LAW_REFERENCE =
      GROUP.add(
          V0_1,
          word("power_law_reference", "film fluid", "where that formula takes its properties")
              .orElse("film")
              .only(POWER_LAW)
              .tolerated(IMPLIED_POWER_LAW));
  public static final Key METHOD =
      GROUP.add(
          V0_1,
          word(
                  "method",
                  "one mean temperature, local properties along a conduit, the laminar equations, or conduction inside a body")
              .among(PIPE, "mean march resolve")
              .among(DUCT, "mean march resolve")
              .among(ANNULUS, "mean march resolve")
              .among(COIL, "mean march")
              .among(PLATE, "mean resolve conduction")
              .among(CYLINDER, "mean conduction")
              .among(SPHERE, "mean conduction")
              .orElse("mean")
              .only(except(ANNULUS).or(without("tube_fluid")))
              .tolerated());
  public static final Key POSITION =
      GROUP.add(
          V0_1,
          length("position", "from the leading edge or inlet, for local values")
              .only(
                  on(PIPE, DUCT, COIL)
                      .or(on(ANNULUS).and(without("tube_fluid")))
                      .or(on(PLATE, HEAT_SINK).and(MOVING)))
              .tolerated());
  public static final Key ANGLE =
      GROUP.add(
          V0_1,
          number("angle", Dimension.ANGLE, "from the front of a round cylinder, for local values")
              .from(0, 80)
              .only(on(CYLINDER).and(is("shape", "circle")).and(MOVING))
              .tolerated());
  public static final Key SCHMIDT =
      GROUP.add(
          V0_2,
          number(
                  "schmidt",
                  Dimension.NUMBER,
                  "Sc of a dilute species, for mass transfer by analogy")
              .only(PLAIN_SURFACE_IN_A_FLOW)
              .tolerated(ALWAYS));
  public static final Key MASS_DIFFUSIVITY =
      GROUP.add(
          V0_2,
          number(
                  "mass_diffusivity",
                  Dimension.DIFFUSIVITY,
                  "of a dilute species, in place of schmidt")
              .only(PLAIN_SURFACE_IN_A_FLOW)
              .tolerated(ALWAYS)
              .mistakenFor("diffusion_coefficient"));

  private MethodKeys() {}
}
