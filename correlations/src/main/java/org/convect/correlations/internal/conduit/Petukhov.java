package org.convect.correlations.internal.conduit;

import static java.lang.Math.log;
import static org.convect.correlations.internal.math.Powers.square;

import java.util.function.Consumer;
import org.convect.base.Warning;
import org.convect.correlations.Description;
import org.convect.correlations.Groups;
import org.convect.correlations.Range;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.Formula;
import org.convect.correlations.internal.formula.Surfaces;

/** The turbulent Darcy factor of a smooth conduit. */
public final class Petukhov extends Formula {
  static final String FORMULA = "f = (0.790 ln(Re) - 1.64)^(-2)";

  private final FrictionReynolds reynolds;

  public Petukhov() {
    this(FrictionReynolds.HYDRAULIC);
  }

  Petukhov(FrictionReynolds reynolds) {
    super(
        Description.builder("petukhov")
            .surfaces(Surfaces.conduits())
            .formula(reynolds.in(FORMULA))
            .range(Range.reynolds(3e3, 5e6))
            .reference(Reference.FLUID)
            .source("Petukhov (1970)"));
    this.reynolds = reynolds;
  }

  @Override
  public Formula inAuto(Surface surface) {
    return new Petukhov(FrictionReynolds.forPressureDrop(surface));
  }

  @Override
  public double given(String symbol, Groups groups) {
    return FrictionReynolds.given(symbol, groups);
  }

  @Override
  public void caveats(Groups groups, Consumer<Warning> sink) {
    reynolds.caveats(description(), groups, sink);
  }

  @Override
  public double value(Groups groups) {
    return 1 / square(inverseRoot(reynolds.of(groups)));
  }

  /** Returns 1/√f. */
  static double inverseRoot(double reynolds) {
    return Math.abs(0.790 * log(reynolds) - 1.64);
  }
}
