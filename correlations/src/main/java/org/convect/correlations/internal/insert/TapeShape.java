package org.convect.correlations.internal.insert;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.convect.correlations.internal.math.Powers.square;

import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Ratio;
import org.convect.correlations.Reference;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;

/** A twisted tape's shape: its twist y, and the factors B, K and S that follow from it. */
public record TapeShape(double twist, double blockage, double partition, double helix) {
  static final String SYMBOLS =
      """
      Sw = Re B S/sqrt(y)
      Re_l = 1400 sqrt(y)/(B S)
      B = π/(π - 4 (t/D))
      K = (π + 2 - 2 (t/D))/(π - 4 (t/D))
      S = [1 + (π/(2 y))^2]^(1/2)
      y = (p/D)
      """;

  static final double TURBULENT = 1e4;

  public static TapeShape of(Groups groups) {
    double y = groups.get(Ratio.INSERT_PITCH_RATIO);
    double t = groups.get(Ratio.INSERT_THICKNESS_RATIO);
    return new TapeShape(
        y, PI / (PI - 4 * t), (PI + 2 - 2 * t) / (PI - 4 * t), sqrt(1 + square(PI / (2 * y))));
  }

  static Description.Builder describe(String id) {
    return Description.builder(id)
        .surfaces(Surface.TWISTED_TAPE)
        .range(Range.of(Ratio.INSERT_PITCH_RATIO, 3, 6))
        .needs(Ratio.INSERT_PITCH_RATIO, Ratio.INSERT_THICKNESS_RATIO)
        .reference(Reference.FLUID)
        .source("Manglik and Bergles (1993)");
  }

  double swirl(double reynolds) {
    return reynolds * blockage * helix / sqrt(twist);
  }

  /** Returns the Re at which the swirl parameter reaches 1400. */
  double laminarEnd() {
    return 1400 / swirl(1);
  }

  public Regime regime(double reynolds) {
    if (reynolds >= TURBULENT) {
      return Regime.TURBULENT;
    }
    return reynolds < laminarEnd() ? Regime.LAMINAR : Regime.TRANSITIONAL;
  }

  int band(double reynolds) {
    return switch (regime(reynolds)) {
      case LAMINAR -> 0;
      case TURBULENT -> 2;
      default -> 1;
    };
  }
}
