package org.convect.correlations;

import java.util.List;
import org.convect.base.internal.Words;
import org.convect.correlations.laws.CorrelationLaws;

/** Where a published formula breaks a law, and by how much at most. The manual lists these. */
record Breach(String id, CorrelationLaws.Law law, double size, String where) {
  static final List<String> MIXED_PLATES =
      List.of("plate-mixed", "plate-mixed-ozoe", "plate-rough");

  /** How far their Nu can fall while the transition closes in on the start of the heating. */
  static final double MIXED_PLATE_FALL = 0.14;

  static final List<Breach> ALL =
      List.of(
          step("hilpert", 0.028, "between bands; most for the hexagon at Re 20400"),
          step("zukauskas", 0.024, "between bands of Re, and at Pr 10"),
          step("zukauskas-bank", 0.58, "between bands; most for a staggered bank at Re 1000"),
          step(
              "mcadams",
              0.38,
              "from the laminar form to the turbulent one; most for the horizontal cylinder at Ra 1e9"),
          step("morgan", 0.013, "between bands of Ra"),
          step("schmidt", 0.084, "at Re 22000, for r from 0.005 to 0.2"),
          step("coil-laminar-friction", 0.075, "at De 30, and by 3.9 % at De 300"),
          step(
              "manglik-bergles-friction",
              0.045,
              "at Re 10000, and by 1.4 % at Sw 1400, for t/D up to 0.08"),
          new Breach(
              "muzychka-yovanovich",
              CorrelationLaws.Law.MEAN_OF_LOCAL,
              0.21,
              "at a uniform wall temperature, where each is a published blend of its own; about 6 % in most ducts, and the full size only on a very thin core at L/D 1"),
          new Breach(
              "muzychka-yovanovich",
              CorrelationLaws.Law.RISES_WITH_PRANDTL,
              3e-6,
              "on a very thin core, where its blending exponent grows with Pr"),
          new Breach(
              "manglik-bergles",
              CorrelationLaws.Law.RISES_WITH_REYNOLDS,
              1.3,
              "between the regimes in a very short tube, since only the laminar end has an entry term; the size is for L/D 1 and Pr 10000"));

  private static Breach step(String id, double size, String where) {
    return new Breach(id, CorrelationLaws.Law.HAS_NO_STEP, size, where);
  }

  String what() {
    return switch (law) {
      case HAS_NO_STEP -> id.endsWith("friction") ? "f steps" : "Nu steps";
      case RISES_WITH_REYNOLDS -> "Nu falls as Re rises";
      case RISES_WITH_PRANDTL -> "Nu falls as Pr rises";
      case MEAN_OF_LOCAL -> "The mean is not that of the local values";
    };
  }

  String measure() {
    return switch (law) {
      case RISES_WITH_REYNOLDS -> "as Re^-" + Words.number(size);
      case RISES_WITH_PRANDTL -> "as Pr^-" + Words.number(size);
      default -> Words.number(100 * size) + " %";
    };
  }
}
