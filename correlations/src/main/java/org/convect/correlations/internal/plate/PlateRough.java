package org.convect.correlations.internal.plate;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.convect.correlations.Boundary;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;

/**
 * A plate whose turbulent part is rough: Mills and Hang's friction, with Dipprey and Sabersky's
 * Stanton number carried over from tubes.
 *
 * <p>Checked by a limit: with f/8 for Cf/2 the Stanton number is the tube formula itself, and where
 * the sublayer term 5.19 k⁺^0.2 Pr^0.44 equals 8.48 it is Reynolds's analogy.
 */
public final class PlateRough extends PlateFormula {
  public PlateRough() {
    super(
        Description.builder("plate-rough")
            .formula(
                MEAN
                    + """
            Nu_x = C_l Re_x^(1/2) Pr^(1/3)/B_l for Re_x ≤ Re_c
            Nu_x = [St_s + w max(0, St_r - St_s)] Re_x Pr/B_t otherwise
            St_s = 0.0296/(Re_x^0.2 Pr^(2/3)) for wall-temperature
            St_s = 0.0308/(Re_x^0.2 Pr^(2/3)) for flux
            St_r = (Cf_r/2)/[1 + (Cf_r/2)^(1/2) (5.19 k⁺^0.2 Pr^0.44 - 8.48)]
            C_l = 0.332 for wall-temperature and Pr ≥ 0.6
            C_l = 0.453 for flux and Pr ≥ 0.6
            """
                    + ANY_PRANDTL
                    + RoughWall.FORMULA
                    + LAMINAR_DIVISOR
                    + TURBULENT_DIVISOR)
            .range(Range.reynolds(0, 1e8))
            .range(Range.prandtl(0.6, 60))
            .range(RoughWall.range())
            .allowsFor(Ratio.RELATIVE_ROUGHNESS)
            .source(
                "Mills and Hang (1983), with Dipprey and Sabersky (1963) carried over from tubes"));
  }

  @Override
  protected Optional<String> refusal(Groups groups) {
    return groups.get(Ratio.RELATIVE_ROUGHNESS) > 0
        ? Optional.empty()
        : Optional.of("needs a roughness");
  }

  @Override
  SmoothLayer laminar(Groups groups) {
    return groups.prandtl() < 0.6 ? SmoothLayer.ANY_PRANDTL : SmoothLayer.LAMINAR;
  }

  @Override
  public int band(Groups groups) {
    return super.band(groups) + (laminar(groups) == SmoothLayer.LAMINAR ? 0 : 3);
  }

  @Override
  double turbulentLocal(Groups groups, double x) {
    return new Layer(groups).local(x);
  }

  @Override
  double turbulentIntegral(Groups groups, double from) {
    Layer layer = new Layer(groups);
    DoubleUnaryOperator integrand =
        groups.boundary() == Boundary.FLUX ? x -> 1 / layer.local(x) : layer::local;
    return layer.wall.integral(integrand, layer::gain, from);
  }

  /** What stays the same along one plate. */
  private record Layer(
      RoughWall wall, double prandtl, double smoothScale, Boundary boundary, double unheated) {
    Layer(Groups groups) {
      this(
          new RoughWall(groups),
          groups.prandtl(),
          SmoothLayer.TURBULENT.scale(groups),
          groups.boundary(),
          groups.get(Ratio.UNHEATED_FRACTION));
    }

    double local(double x) {
      double friction = wall.friction(x);
      return RoughWall.blend(smooth(x), rough(friction), wall.weight(friction))
          / SmoothLayer.TURBULENT.divisor(boundary, unheated, x);
    }

    double gain(double x) {
      return rough(wall.friction(x)) - smooth(x);
    }

    private double smooth(double x) {
      return smoothScale * SmoothLayer.TURBULENT.shape(x);
    }

    private double rough(double friction) {
      double sublayer = 5.19 * pow(wall.roughnessReynolds(friction), 0.2) * pow(prandtl, 0.44);
      double resistance = 1 + sqrt(friction / 2) * (sublayer - 8.48);
      return resistance > 0 ? wall.reynolds() * prandtl * friction / 2 / resistance : Double.NaN;
    }
  }
}
