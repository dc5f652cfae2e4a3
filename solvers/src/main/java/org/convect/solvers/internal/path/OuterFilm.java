package org.convect.solvers.internal.path;

import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.convect.solvers.internal.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * The convection and radiation between the outermost face and the ambient temperature.
 *
 * @param givenCoefficient in W/(m² K); NaN if there is a fluid
 * @param fluid the still fluid, wind or current whose h is worked out
 */
public record OuterFilm(double givenCoefficient, @Nullable FlowSpec fluid, Radiation radiation)
    implements Element {
  public static OuterFilm given(double coefficient) {
    return new OuterFilm(coefficient, null, Radiation.NONE);
  }

  public static OuterFilm in(FlowSpec fluid) {
    return new OuterFilm(Double.NaN, fluid, Radiation.NONE);
  }

  public OuterFilm with(Radiation changed) {
    return new OuterFilm(givenCoefficient, fluid, changed);
  }

  @Override
  public String quantity() {
    if (fluid == null) {
      return "outer coefficient";
    }
    return fluid.isStill() ? "ambient fluid" : "ambient velocity";
  }

  @Override
  public Position position() {
    return Position.OUTSIDE;
  }

  @Override
  public void requireFit(GeometrySpec geometry) {
    if (fluid != null) {
      geometry.requireOutside(quantity());
    }
    if (radiation.isGiven()) {
      geometry.requireOutside("outer emissivity");
    }
  }

  @Override
  public boolean takesFaceAsRound() {
    return fluid != null;
  }

  @Override
  public PlacedElement on(Face face, Site site) {
    double ambient = site.endTemperature();
    return new Placed(
        givenCoefficient,
        site.ambientFilm(),
        radiation.orSurroundings(ambient),
        ambient,
        face.area() / site.heatedArea());
  }

  /**
   * Radiation acts beside the convection. Surroundings that are not at the ambient temperature are
   * a source.
   *
   * @param areaRatio the outermost area over the heated one
   */
  private record Placed(
      double given,
      @Nullable AmbientFilm film,
      Radiation radiation,
      double ambient,
      double areaRatio)
      implements PlacedElement {
    @Override
    public double convection(double front) {
      return film == null ? given : film.coefficient(front);
    }

    private double radiative(double front) {
      return radiation.coefficient(front, radiation.surroundings());
    }

    @Override
    public double resistance(double front, double back) {
      return 1 / ((convection(front) + radiative(front)) * areaRatio);
    }

    @Override
    public double source(double front) {
      return radiative(front) * (radiation.surroundings() - ambient) * areaRatio;
    }

    @Override
    public boolean isLinear() {
      return film == null && !radiation.counts();
    }

    @Override
    public void explain(Working working, double front, double back) {
      if (film != null) {
        film.explain(working, front);
      }
      String label = "The outer film's resistance on the area A, a being its own area over A";
      if (radiation.counts()) {
        explainRadiation(working, front);
        working.equation(
            label,
            "R = 1/((h_o + h_r) a)",
            resistance(front, back),
            Working.RESISTANCE,
            "R = 1/((# + #) × #)",
            convection(front),
            radiative(front),
            areaRatio);
      } else if (convection(front) > 0) {
        working.equation(
            label,
            "R = 1/(h_o a)",
            resistance(front, back),
            Working.RESISTANCE,
            "R = 1/(# × #)",
            convection(front),
            areaRatio);
      }
    }

    private void explainRadiation(Working working, double front) {
      double surroundings = radiation.surroundings();
      double radiative = radiative(front);
      working.equation(
          "Radiation from the outermost surface, which acts beside its film",
          "h_r = ε σ (T_k^2 + T_sur^2) (T_k + T_sur)",
          radiative,
          Working.COEFFICIENT,
          "h_r = # × # × (#^2 + #^2) × (# + #)",
          radiation.emissivity(),
          Radiation.SIGMA,
          front,
          surroundings,
          front,
          surroundings);
      if (surroundings != ambient) {
        double convection = convection(front);
        working.equation(
            "The temperature that film and radiation draw toward together",
            "T_a = (h_o T_amb + h_r T_sur)/(h_o + h_r)",
            ambient + source(front) * resistance(front, ambient),
            "K",
            "T_a = (# × # + # × #)/(# + #)",
            convection,
            ambient,
            radiative,
            surroundings,
            convection,
            radiative);
      }
    }
  }
}
